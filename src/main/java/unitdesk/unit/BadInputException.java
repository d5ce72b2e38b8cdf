package unitdesk.unit;

/** Input that cannot be used. The message is for the user, and names the place and the cause. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, led by where it arose, such as a file's name. */
    public BadInputException in(Object place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
