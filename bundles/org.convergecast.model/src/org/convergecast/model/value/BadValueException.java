package org.convergecast.model.value;

/** Text is not a value of the kind wanted. The message is for the planner, and continues the name of the field. */
public final class BadValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadValueException(String message) {
        super(message);
    }
}
