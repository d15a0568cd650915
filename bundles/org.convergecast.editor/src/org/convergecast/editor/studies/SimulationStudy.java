package org.convergecast.editor.studies;

import org.convergecast.editor.document.NetworkDocument;
import org.convergecast.editor.ui.Input;
import org.convergecast.model.value.Numbers;
import org.convergecast.model.wsn.Algorithm;
import org.convergecast.planning.Planner;
import org.convergecast.planning.SolvedNetwork;
import org.convergecast.planning.study.Simulation;
import org.convergecast.presentation.study.PlanNames;
import org.convergecast.presentation.study.SimulationWording;
import org.convergecast.presentation.study.StudyResult;

/** Plays out, with random losses, the plan of the algorithm that the editor shows. */
final class SimulationStudy implements Study {

    private final Input rounds;
    private final Input seed;
    private final ResultPane result;

    SimulationStudy(StudyPage page) {
        rounds = page.rareSetting(
                "Rounds", Integer.toString(Simulation.DEFAULT_ROUNDS), "", "How many rounds of readings to play out");
        seed = page.rareSetting("Seed", "1", "", "Another number draws other random losses");
        result = page.result();
    }

    @Override
    public Work prepare(NetworkDocument document) {
        int count = rounds.read(text -> Simulation.checkRounds(Numbers.parseWhole(text)));
        int start = seed.read(Numbers::parseWhole);
        Algorithm algorithm = document.livePlan().algorithm();
        return (network, progress) -> {
            SolvedNetwork solved = Planner.solve(network, algorithm, fraction -> progress.reached(0));
            StudyResult played = SimulationWording.run(solved, count, start, progress);
            return result.showing(
                    algorithm == Algorithm.OPTIMAL ? played : played.sayFirst(PlanNames.of(algorithm) + ":"));
        };
    }
}
