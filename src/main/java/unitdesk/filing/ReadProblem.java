package unitdesk.filing;

/**
 * Something wrong with a file as such, before any unit in it is checked.
 *
 * @param policyNumber the policy whose records it is among, or empty
 * @param field the key of the slot, or empty
 */
public record ReadProblem(Kind kind, int line, String policyNumber, String field, String message) {
    /** What sort of problem it is. */
    public enum Kind {
        /** A record is lost or out of place, so its unit cannot be used. */
        BROKEN,
        /** A slot holds something that it may not. */
        BAD_VALUE,
        /** Record 9 disagrees with the file. */
        COUNT,
        /** The transmittal record or record 9 is absent. */
        UNWRAPPED,
        OTHER_STATE
    }
}
