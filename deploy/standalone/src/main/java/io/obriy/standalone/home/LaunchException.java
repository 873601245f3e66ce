package io.obriy.standalone.home;

/** Ends a command for a cause that its user can mend. The message is the one line that they see. */
public final class LaunchException extends RuntimeException {

    public LaunchException(String message) {
        super(message);
    }

    public LaunchException(String message, Throwable cause) {
        super(message, cause);
    }
}
