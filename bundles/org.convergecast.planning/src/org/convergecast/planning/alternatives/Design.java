package org.convergecast.planning.alternatives;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.convergecast.model.snapshot.NetworkSnapshot;

/**
 * A network to compare with others.
 *
 * @param file beside which its floor plan lies
 */
public record Design(String name, Path file, NetworkSnapshot network) {
    private static final List<Function<Path, String>> NAMINGS =
            List.of(Design::stem, file -> String.valueOf(file.getFileName()), file -> {
                Path folder = file.toAbsolutePath().normalize().getParent();
                return folder == null || folder.getFileName() == null
                        ? stem(file)
                        : folder.getFileName() + "/" + stem(file);
            });

    /** The shortest name that tells a file from the others. */
    public static String nameAmong(Path file, List<Path> all) {
        return NAMINGS.stream()
                .filter(naming -> all.stream()
                        .noneMatch(other ->
                                !other.equals(file) && naming.apply(other).equals(naming.apply(file))))
                .map(naming -> naming.apply(file))
                .findFirst()
                .orElse(file.toString());
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
