package org.convergecast.editor.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convergecast.editor.edit.ModelCommand;
import org.convergecast.editor.edit.PowerEdits;
import org.convergecast.editor.ui.Chooser;
import org.convergecast.editor.ui.Prompt;
import org.convergecast.model.BatteryKind;
import org.convergecast.model.Board;
import org.convergecast.model.Field;
import org.convergecast.model.Networks;
import org.convergecast.model.Power;
import org.convergecast.model.PowerSupply;
import org.convergecast.model.TypedAmount;
import org.convergecast.model.value.Budget;
import org.convergecast.model.value.ValueKind;
import org.convergecast.model.wsn.Profile;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Asks for a profile's board and battery. Each answer is one command, which cannot be executed after a cancel. */
final class PowerDialogs {

    private PowerDialogs() {}

    static Command board(Shell shell, Profile profile) {
        List<Board> chosen = Chooser.choose(
                shell,
                "Board",
                "Its radio and its time slots replace the product's. Any typed budget or cost then counts in \u00b5J:",
                "",
                List.of(Board.values()),
                Board::label,
                false);
        if (chosen.isEmpty()) {
            return UnexecutableCommand.INSTANCE;
        }
        Command board = PowerEdits.setBoard(profile, chosen.get(0));
        List<TypedAmount> typed = TypedAmount.budgetsUnder(profile);
        if (typed.isEmpty() || Power.of(profile).countsMicrojoules()) {
            return board;
        }
        Budget budget = typed.get(0).owner().getEnergy();
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Typed Budget",
                "With a board, energy is counted in microjoules, and one packet costs hundreds. The typed budget of "
                        + budget
                        + " would mean " + budget
                        + " \u00b5J a period.\n\nLet the battery give the budget instead? That clears "
                        + "the limited budgets typed for this product and its nodes.",
                SWT.NONE,
                "Use the Battery",
                "Keep the Budget",
                "Cancel");
        Command battery = answer == 0 ? battery(shell, profile) : UnexecutableCommand.INSTANCE;
        return answer == 1 || battery.canExecute()
                ? ModelCommand.together(List.of(board, battery))
                : UnexecutableCommand.INSTANCE;
    }

    static Command battery(Shell shell, Profile profile) {
        List<BatteryKind> chosen = Chooser.choose(
                shell,
                "Cells",
                "The battery of each node:",
                "",
                List.of(BatteryKind.values()),
                BatteryKind::label,
                false);
        return chosen.isEmpty()
                ? UnexecutableCommand.INSTANCE
                : battery(shell, profile, new HashMap<>(chosen.get(0).figures()));
    }

    /** Asks for the network's period and lifetime only if it has none, since those are not the profile's to change. */
    private static Command battery(Shell shell, Profile profile, Map<Field, Object> figures) {
        List<Field> asked = new ArrayList<>(List.of(Field.BATTERY));
        List<Prompt.Question> questions = new ArrayList<>(List.of(new Prompt.Question(
                "Rated charge (mAh)", ValueKind.format(figures.get(Field.BATTERY)), Field.BATTERY.kind())));
        for (Map.Entry<Field, String> usual : PowerSupply.USUAL) {
            Field field = usual.getKey();
            if (field.get(Networks.of(profile)) == null) {
                asked.add(field);
                questions.add(
                        new Prompt.Question(field.label() + " of the whole network", usual.getValue(), field.kind()));
            }
        }
        return Prompt.ask(shell, "Battery", consequences(profile), questions)
                .map(answers -> {
                    asked.forEach(field -> figures.put(field, answers.get(asked.indexOf(field))));
                    return PowerEdits.useBattery(profile, figures);
                })
                .orElse(UnexecutableCommand.INSTANCE);
    }

    private static String consequences(Profile profile) {

        return "The nodes of \"" + profile.getName() + "\" get their budget from this battery, and from the period and "
                + "lifetime on the Network tab."
                + (TypedAmount.budgetsUnder(profile).isEmpty()
                        ? ""
                        : " The limited budgets typed for them are cleared.")
                + (PowerEdits.bringsAverages(Networks.of(profile))
                        ? " The whole network changes to planning energy for the average."
                        : "");
    }
}
