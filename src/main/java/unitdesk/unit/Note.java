package unitdesk.unit;

/**
 * The user's reason for overriding an error, or answer to an inquiry.
 *
 * @param rule the id of the check
 * @param subject the field, named by its claim number or class so that moving rows does not lose it
 * @param facts the values that the finding was about; the note lapses when they change
 */
public record Note(String rule, String subject, String facts, String text) {}
