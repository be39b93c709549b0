package org.borerfield.io;

/** Work that began on good input and could not be finished. The message names the cause, and is shown as it is. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
