package unitdesk.unit;

/** What stands in a field: always the text as it was typed, and what that text means. */
public sealed interface Entry<T> {
    String text();

    /** Nothing, or only blanks. */
    record Blank<T>(String text) implements Entry<T> {}

    /** Text that parses. */
    record Valid<T>(String text, T value) implements Entry<T> {}

    /** Text that does not parse. */
    record Invalid<T>(String text, String reason) implements Entry<T> {
        /** A sentence that quotes the text and gives the cause. */
        public String complaint() {
            return Shown.quoted(text.strip()) + " " + reason;
        }
    }
}
