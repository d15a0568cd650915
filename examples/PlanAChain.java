import java.math.BigDecimal;
import org.convergecast.solver.Allocation;
import org.convergecast.solver.Energy;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.Objective;
import org.convergecast.solver.Problem;
import org.convergecast.solver.Progress;
import org.convergecast.solver.Reliability;
import org.convergecast.solver.Role;
import org.convergecast.solver.Sensor;
import org.convergecast.solver.Solver;
import org.convergecast.solver.Uplink;

/** Plans two sensors in a row, over links that lose half of what is sent. */
public final class PlanAChain {
    private PlanAChain() {}

    public static void main(String[] arguments) throws NoPlanException {
        Energy energy = new Energy(new BigDecimal("4"), BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ZERO);
        Uplink lossy = new Uplink(Reliability.retransmission(0.5));
        Problem.Builder tree = new Problem.Builder(Objective.PRODUCT, "gateway", energy);
        int near = tree.add(Problem.SINK, new Sensor("near", Role.SOURCE, 1, energy, lossy));
        int far = tree.add(near, new Sensor("far", Role.SOURCE, 1, energy, lossy));

        Allocation plan = Solver.optimal().solve(tree.build(), Progress.NONE);
        System.out.println("near sends " + plan.transmissions(near) + ", far sends " + plan.transmissions(far));
        System.out.println("information " + plan.information());
    }
}
