package unitdesk.cli;

/** A file that was read, and whose data stops the command. */
final class BadDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadDataException(String message) {
        super(message);
    }
}
