package unitdesk.check;

import java.util.Optional;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;

/** What the bureau's analysts ask about a single claim. */
final class ClaimInquiries {
    private ClaimInquiries() {}

    static void run(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        largeTemporary(checked, at);
        nonCompensable(checked, at);
        settledPermanentTotal(checked, at);
        fraud(checked, at);
        lossType(checked, at);
    }

    private static void largeTemporary(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Claim claim = at.claim();
        Dollars limit = checked.rule(RuleValues.TEMPORARY_LIMIT);
        if (claim.is(Claim.INJURY_TYPE, Claim.TEMPORARY)
                && claim.is(Claim.SETTLEMENT, Claim.NO_SETTLEMENT)
                && claim.is(Claim.RECOVERY, Claim.NO_RECOVERY)) {
            claim.get(Claim.INCURRED_INDEMNITY)
                    .filter(indemnity -> indemnity.isAbove(limit))
                    .ifPresent(indemnity -> checked.report(
                            Rule.TEMPORARY_OVER_100K,
                            at.at(Claim.INJURY_TYPE),
                            "This temporary claim has indemnity of {}, above {}. If benefits will last over a year, or no one can tell how long, its type is 09.",
                            indemnity,
                            limit));
        }
    }

    private static void nonCompensable(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Claim claim = at.claim();
        Optional<Dollars> paid = claim.get(Claim.PAID_INDEMNITY).filter(Dollars::isPositive);
        if (claim.is(Claim.SETTLEMENT, Claim.DISMISSED) && (paid.isPresent() || claim.is(Claim.STATUS, Claim.OPEN))) {
            checked.report(
                    Rule.NON_COMPENSABLE,
                    at.at(Claim.SETTLEMENT),
                    "Settlement 05 says that the claimant takes nothing, and the claim {}. The bureau will ask for the ruling.",
                    paid.map(amount -> "has paid indemnity of " + amount).orElse("is still open"));
        } else if (claim.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            claim.get(Claim.PAID_MEDICAL)
                    .filter(medical -> medical.isAbove(checked.rule(RuleValues.DISMISSED_MEDICAL_LIMIT)))
                    .ifPresent(medical -> checked.report(
                            Rule.NON_COMPENSABLE,
                            at.at(Claim.SETTLEMENT),
                            "Settlement 05 says that the claimant takes nothing, and the claim has paid medical costs of {}. The bureau will ask for the ruling.",
                            medical));
        }
    }

    private static void settledPermanentTotal(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Claim claim = at.claim();
        boolean lumpSum = claim.is(Claim.LUMP_SUM, true);
        if (!claim.is(Claim.INJURY_TYPE, Claim.PERMANENT_TOTAL)
                || !(lumpSum || claim.is(Claim.SETTLEMENT, Claim.COMPROMISE))) {
            return;
        }
        boolean paidInFull = claim.get(Claim.INCURRED_INDEMNITY)
                .filter(incurred -> incurred.isPositive() && claim.is(Claim.PAID_INDEMNITY, incurred))
                .isPresent();
        if (lumpSum || paidInFull || claim.is(Claim.STATUS, Claim.CLOSED)) {
            checked.report(Finding.of(
                            Rule.PERMANENT_TOTAL_SETTLED,
                            at.at(Claim.INJURY_TYPE),
                            "This permanent total claim was settled " + (lumpSum ? "with" : "and")
                                    + " {}. Once its future benefits are settled, its type is 09, not 02.",
                            lumpSum ? "a lump sum" : paidInFull ? "its indemnity paid in full" : "closed")
                    .fixedHere("Use type 09", values -> values.with(Claim.INJURY_TYPE, Claim.PERMANENT_PARTIAL)));
        }
    }

    private static void fraud(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Claim claim = at.claim();
        if (claim.isOtherThan(Claim.FRAUD, Claim.NO_FRAUD) && claim.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            checked.report(
                    Rule.FRAUD_CODE,
                    at.at(Claim.FRAUD),
                    "The claim has both fraud code {} and settlement 05. It was either found fraudulent or dismissed: keep the code that is true.",
                    claim.require(Claim.FRAUD));
        } else if (claim.is(Claim.FRAUD, Claim.PARTLY_FRAUDULENT)
                && claim.incurred().filter(Dollars::isZero).isPresent()) {
            checked.report(
                    Rule.FRAUD_CODE,
                    at.at(Claim.FRAUD),
                    "The claim is coded as partly fraudulent, and has nothing incurred. If all of it was fraudulent, the code is 02.");
        } else if (claim.is(Claim.FRAUD, Claim.FULLY_FRAUDULENT)) {
            claim.incurred()
                    .filter(Dollars::isPositive)
                    .ifPresent(incurred -> checked.report(
                            Rule.FRAUD_CODE,
                            at.at(Claim.FRAUD),
                            "The claim is coded as fully fraudulent, and still has {} incurred. Take the amounts off; if only a part was fraudulent, the code is 01.",
                            incurred));
        }
    }

    private static void lossType(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        if (at.claim().is(Claim.LOSS_TYPE, Claim.DISEASE)) {
            at.claim()
                    .get(Claim.NATURE)
                    .filter(checked.rule(RuleValues.SPECIFIC_INJURIES)::contains)
                    .ifPresent(nature -> checked.report(
                            Rule.LOSS_TYPE,
                            at.at(Claim.LOSS_TYPE),
                            "The loss type is occupational disease, and nature {} is a specific injury, which is trauma, type 01.",
                            nature));
        }
    }
}
