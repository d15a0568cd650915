package org.convergecast.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.convergecast.model.message.Message;

/** A file cannot be read or written. The message is for the planner, and names the file, the place and the cause. */
public final class FileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final transient Message message;

    public FileException(String file, String cause) {
        this(file, 0, cause);
    }

    /** Lines count from 1; anything less stands for the whole file. */
    public FileException(String file, int line, String cause) {
        this(file, line, Message.plain(cause));
    }

    public FileException(String file, Message cause) {
        this(file, 0, cause);
    }

    public FileException(String file, int line, Message cause) {
        this(describe(file, line, cause), Math.max(0, line));
    }

    private FileException(Message message, int line) {
        super(message.toString());
        this.message = message;
        this.line = line;
    }

    public FileException(Path file, String action, IOException cause) {
        this(file.toString(), "cannot be " + action + ": " + reason(cause) + ".");
    }

    /** The same fault, with a further sentence. */
    public FileException(FileException fault, Message advice) {
        this(Message.of("%s %s", fault.message, advice), fault.line);
    }

    public static Message describe(String file, int line, Message text) {
        return Message.of("%s%s", describe(file, line, ""), text);
    }

    /** The form that every message about a place in a file takes. */
    public static String describe(String file, int line, String text) {
        return file + (line > 0 ? ", line " + line : "") + ": " + text;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "it ends too soon or is damaged" : reason;
    }

    /** With the settings that it advises. */
    public Message message() {
        return message;
    }

    /** The line, or 0 for the whole file. */
    public int line() {
        return line;
    }
}
