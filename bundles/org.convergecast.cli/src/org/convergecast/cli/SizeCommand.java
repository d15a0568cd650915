package org.convergecast.cli;

import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.value.Budget;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.study.Sizing;
import org.convergecast.planning.study.StudyVariable;
import org.convergecast.presentation.study.SizingWording;
import org.convergecast.presentation.study.StudyResult;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "size", description = "Finds the least budget or battery, or longest life, that reaches a total.")
final class SizeCommand extends ReportCommand {
    @Option(
            names = "--information",
            paramLabel = "X",
            description = "The total to reach, or a share of all sensors' readings. "
                    + "The default is the network's wanted share.")
    private @Nullable String information;

    @Option(names = "--by", paramLabel = "energy|battery|lifetime", description = "The default is energy.")
    private StudyVariable variable = StudyVariable.ENERGY;

    @Option(names = "--sink-energy", paramLabel = "E|unlimited", description = "Holds the sink's budget fixed.")
    private @Nullable Budget sinkEnergy;

    @Override
    int run() throws FileException, PlanningException {
        WantedTotal wanted = wanted(information);
        NetworkSnapshot network = readNetwork();
        double target = wanted.in(network);
        warnIfSinkLeavesMains(network, variable, sinkEnergy);
        Sizing sizing = Sizing.find(network, variable, target, sinkEnergy, progress());
        StudyResult result = SizingWording.of(sizing, network);
        boolean alsoInBatteries = variable == StudyVariable.ENERGY && StudyVariable.hasBatteryBudget(network);
        return answer(alsoInBatteries ? result.say(inBatteries(network, target)) : result);
    }

    /** Those who have batteries buy mAh. Typed budgets stay as they are here, so the total may be out of reach. */
    private String inBatteries(NetworkSnapshot network, double target) {
        try {
            Sizing sizing = Sizing.find(network, StudyVariable.BATTERY, target, sinkEnergy, progress());
            return "If only the batteries change, and what is on mains stays there: "
                    + SizingWording.sentence(sizing, network).replaceFirst("^T", "t");
        } catch (PlanningException e) {
            return "With larger batteries alone, " + e.getMessage();
        }
    }
}
