package unitdesk.unit;

/** Why a text is not a value of its kind. It has no stack trace, since most half-typed text raises one. */
public final class Unparsable extends Exception {
    private static final long serialVersionUID = 1L;

    /** Takes the words that follow the quoted text in a message, such as "is negative." */
    public Unparsable(String reason) {
        super(reason, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
