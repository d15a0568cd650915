package org.convergecast.model.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Replaces a file all at once, so that a failure leaves it as it was. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Follows a symbolic link, and keeps the file's permissions. */
    public static void write(Path file, byte[] content) throws FileException {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isRegularFile(file)) {
                // A pipe or a device cannot be replaced.
                Files.write(file, content);
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw new FileException(file, "written", e);
        }
    }

    /** Whether writing to one path would replace what the other holds. */
    public static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException e) {
            return false;
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(".convergecast-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
