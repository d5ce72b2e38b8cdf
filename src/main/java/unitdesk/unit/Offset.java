package unitdesk.unit;

import java.util.Optional;

/**
 * A recovery or a finding of fraud that has been taken off a claim. The carrier's loss runs may go on without it.
 *
 * @param amount for a recovery, what is left after its expenses; zero where the whole claim was fraudulent
 * @param indemnityPart how much of it is indemnity, where that is known
 */
@Internal
public record Offset(Cause cause, Dollars amount, Optional<Dollars> indemnityPart) {
    /** Why the amount came off. */
    public enum Cause {
        RECOVERY,
        PARTIAL_FRAUD,
        FULL_FRAUD
    }

    /** The claim's field whose code shows this offset in a record. */
    public Field<String> code() {
        return cause == Cause.RECOVERY ? Claim.RECOVERY : Claim.FRAUD;
    }

    /** "a recovery of 28,938". */
    @Override
    public String toString() {
        return switch (cause) {
            case RECOVERY -> "a recovery of " + amount;
            case PARTIAL_FRAUD -> "fraud of " + amount;
            case FULL_FRAUD -> "all of it, as fraud";
        };
    }
}
