package org.convergecast.solver.fronts;

import java.util.Arrays;
import org.convergecast.solver.Budgeting;
import org.convergecast.solver.NoPlanException;
import org.convergecast.solver.common.LinkValue;
import org.convergecast.solver.common.MeanEnergy;
import org.convergecast.solver.common.WorkMeter;

/**
 * A link's value and its mean transmissions, for 0, 1, 2 ... allowed transmissions as far as they can matter.
 */
public record MeanLink(double[] values, double[] means) {
    private static final int MOST_TRANSMISSIONS = 1000;

    /**
     * @param sender counts that it cannot pay for are left out
     * @param meter is at the sender
     */
    public static MeanLink of(LinkValue link, MeanEnergy sender, WorkMeter meter) throws NoPlanException {
        long useful = link.fewestAsGoodAs(Budgeting.AVERAGE.cap(link.uplink()));
        double[] means = new double[(int) Math.min(useful, MOST_TRANSMISSIONS + 1) + 1];
        int most = 0;
        while (most + 1 < means.length) {
            means[most + 1] = link.uplink().reliability().meanTransmissions(most + 1);
            if (sender.left(false, means[most + 1]) < 0) {
                break;
            }
            meter.worked(++most);
        }
        if (most > MOST_TRANSMISSIONS) {
            throw meter.beyondLimit("1,000 tries on a link under average budgets");
        }
        return new MeanLink(link.upTo(most), most + 1 < means.length ? Arrays.copyOf(means, most + 1) : means);
    }

    public int mostTransmissions() {
        return means.length - 1;
    }
}
