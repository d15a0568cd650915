package org.convergecast.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.convergecast.model.Field;
import org.convergecast.model.io.AtomicFile;
import org.convergecast.model.io.FileException;
import org.convergecast.model.snapshot.NetworkSnapshot;
import org.convergecast.model.validation.Finding;
import org.convergecast.model.validation.LifetimeCheck;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Network;
import org.convergecast.planning.PlanningException;
import org.convergecast.planning.WantedTotal;
import org.convergecast.planning.routing.BackupChooser;
import org.convergecast.planning.routing.Routing;
import org.convergecast.planning.routing.TreeGoal;
import org.convergecast.planning.routing.TreeTrade;
import org.convergecast.presentation.layout.Arrangement;
import org.convergecast.presentation.study.TreeWording;
import org.convergecast.presentation.text.BackupWording;
import org.convergecast.presentation.text.RoutingWording;
import org.convergecast.solver.Progress;
import org.convergecast.solver.SearchEffort;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "route", description = "Searches for the uplinks that carry the most information, or last the longest.")
final class RouteCommand extends SearchCommand {
    private static final String AUTO = "auto";
    /** With backups, the tree is only where their search starts. */
    private static final double SHARE_OF_THE_TREE = 0.3;

    private enum Goal {
        INFORMATION,
        LIFETIME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--goal",
            paramLabel = "information|lifetime",
            description = "What to make the most of. The default is information.")
    private Goal goal = Goal.INFORMATION;

    @Option(
            names = "--information",
            paramLabel = "X",
            description = "With --goal lifetime: the total that must arrive, or a share of all sensors' readings. "
                    + "The default is the network's wanted share.")
    private @Nullable String information;

    @Option(
            names = "--max-hops",
            paramLabel = "N|auto",
            description =
                    "The most links from a node to the sink. auto takes the shallowest tree within 1%% of the best.")
    private @Nullable String maxHops;

    @Option(
            names = "--max-branch",
            paramLabel = "N",
            description = "The most nodes that reach the sink through one of its children, "
                    + "also by backups after any one failure.")
    private @Nullable String maxBranch;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "How much of the best to give up for a tree that stands a failure better. "
                    + "The default is 0.1%%.")
    private @Nullable String tolerance;

    @Option(
            names = "--backups",
            description = "Also chooses second parents, so that one failure costs little. "
                    + "A network that has some always gets them chosen again.")
    private boolean backups;

    @Override
    int run() throws FileException, PlanningException {
        WantedTotal wanted = wantedTotal();
        double share = checked("--tolerance", tolerance, TreeGoal::readTolerance, TreeGoal.DEFAULT_TOLERANCE);
        Object hops = isAuto() ? null : optional("--max-hops", maxHops, ValueKind.COUNT);
        Object branch = optional("--max-branch", maxBranch, ValueKind.COUNT);
        return keepingBest("route", (target, effort, progress) -> {
            NetworkSnapshot network = Routing.limited(readNetwork(), hops, branch);
            TreeGoal treeGoal = wanted == null ? TreeGoal.MOST_INFORMATION : TreeGoal.longestLife(wanted.in(network));
            if (backups || !network.backups().isEmpty()) {
                return routeWithBackups(network, treeGoal.withTolerance(share), target, effort, progress);
            }
            TreeTrade trade = search(network, treeGoal.withTolerance(share), effort, progress);
            Routing routing = trade.auto();
            warnIfFellShort(trade.best(), target);
            write(network, routing, target);
            advise(routing);
            return answer(TreeWording.of(trade, isAuto()));
        });
    }

    private int routeWithBackups(
            NetworkSnapshot network, TreeGoal treeGoal, Path target, SearchEffort effort, Progress progress)
            throws FileException, PlanningException {
        BackupChooser.requirePossible(network);
        Routing tree = search(
                        network, treeGoal, effort.times(SHARE_OF_THE_TREE), fraction -> progress.reached(fraction / 2))
                .auto();

        Routing backed = BackupChooser.addTo(
                tree,
                isAuto(),
                effort.time() == null ? effort : effort.times(1 - SHARE_OF_THE_TREE),
                fraction -> progress.reached(0.5 + fraction / 2));
        console().endProgress();
        warnIfFellShort(backed, target);
        write(network, backed, target);
        advise(backed);
        return answer(TreeWording.of(new TreeTrade(List.of(backed)), false)
                .say(BackupWording.trade(tree.found(), backed.found()).toArray(String[]::new))
                .field("backups", backed.found().network().backups().backed().size()));
    }

    private void write(NetworkSnapshot network, Routing routing, Path target) throws FileException {
        Network model = network.toModel();
        Arrangement.reroute(model, routing);
        writeNetwork(model, file(), target);
    }

    private boolean isAuto() {
        return AUTO.equalsIgnoreCase(maxHops);
    }

    private @Nullable WantedTotal wantedTotal() {
        if (goal == Goal.LIFETIME) {
            return wanted(information, "--goal lifetime needs --information, the total that must arrive.");
        }
        if (information != null) {
            throw wrongUsage("--information goes with --goal lifetime.");
        }
        return null;
    }

    private TreeTrade search(NetworkSnapshot network, TreeGoal treeGoal, SearchEffort effort, Progress progress)
            throws PlanningException {
        try {
            return isAuto()
                    ? TreeTrade.search(network, treeGoal, effort, progress)
                    : new TreeTrade(List.of(Routing.search(network, treeGoal, effort, progress)));
        } finally {
            console().endProgress();
        }
    }

    private void warnIfFellShort(Routing routing, Path target) throws FileException {
        if (routing.fellShort()) {
            String shortfall = RoutingWording.shortfall(routing) + " Give it more --seconds";
            if (AtomicFile.isSame(file(), target)) {
                throw new FileException(target.toString(), "was left as it is. " + shortfall + ", or another -o.");
            }
            console().report(file(), List.of(Finding.warning(null, shortfall + ".")));
        }
    }

    private void advise(Routing routing) {
        NetworkSnapshot network = routing.found().network();
        if (routing.goal().isLongestLife()) {
            LifetimeCheck.beyondShelfLife(network, "That lifetime", routing.after())
                    .ifPresent(warning -> console().report(file(), List.of(Finding.warning(null, warning))));
        }
        String fragility = RoutingWording.fragility(routing);
        if (fragility != null
                && !isAuto()
                && !network.settings().has(Field.MAX_HOPS)
                && !network.settings().has(Field.MAX_BRANCH)) {
            console()
                    .report(
                            file(),
                            List.of(Finding.warning(null, fragility + " Try --max-hops auto, or --max-branch.")));
        }
        if (routing.goal().isLongestLife() && !network.hasAverageBudgets()) {
            console()
                    .note("This lifetime holds even if every allowed transmission is made in every round. "
                            + "Average budgets plan for what a battery really spends: see import --budgeting.");
        }
    }
}
