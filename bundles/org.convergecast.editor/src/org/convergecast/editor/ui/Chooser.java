package org.convergecast.editor.ui;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;

/** Asks the user to pick from a list that can be filtered. */
public final class Chooser {
    private Chooser() {}

    /** Lists the options in the order given. Empty if the user cancels. */
    public static <T> List<T> choose(
            Shell shell,
            String title,
            String message,
            String nothingLeft,
            List<T> options,
            Function<T, String> name,
            boolean several) {
        if (options.isEmpty()) {
            MessageDialog.openInformation(shell, title, nothingLeft);
            return List.of();
        }
        Map<Object, String> names = new HashMap<>();
        options.forEach(option -> names.put(option, name.apply(option)));
        Map<String, Integer> places = new HashMap<>();
        options.forEach(option -> places.putIfAbsent(names.get(option), places.size()));
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(shell, LabelProvider.createTextProvider(names::get)) {
                    @Override
                    protected FilteredList createFilteredList(@Nullable Composite parent) {
                        FilteredList list = super.createFilteredList(parent);
                        list.setComparator(Comparator.comparingInt((String label) -> places.getOrDefault(label, 0)));
                        return list;
                    }
                };
        dialog.setTitle(title);
        dialog.setMessage(message);

        dialog.setHelpAvailable(false);
        dialog.setMultipleSelection(several);
        dialog.setElements(options.toArray());
        Set<Object> chosen =
                dialog.open() == Window.OK && dialog.getResult() != null ? Set.of(dialog.getResult()) : Set.of();
        return options.stream().filter(chosen::contains).toList();
    }
}
