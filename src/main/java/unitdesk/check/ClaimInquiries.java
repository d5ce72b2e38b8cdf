package unitdesk.check;

import java.util.Optional;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;

/** What the bureau's analysts ask about a single claim. */
final class ClaimInquiries {
    private ClaimInquiries() {}

    static void run(Subject subject, Subject.ClaimAt at) {
        largeTemporary(subject, at);
        nonCompensable(subject, at);
        settledPermanentTotal(subject, at);
        fraud(subject, at);
        lossType(subject, at);
    }

    private static void largeTemporary(Subject subject, Subject.ClaimAt at) {
        Claim claim = at.claim();
        Dollars limit = subject.rule(RuleValues.TEMPORARY_LIMIT);
        if (claim.is(Claim.INJURY_TYPE, Claim.TEMPORARY)
                && claim.is(Claim.SETTLEMENT, Claim.NO_SETTLEMENT)
                && claim.is(Claim.RECOVERY, Claim.NO_RECOVERY)) {
            claim.get(Claim.INCURRED_INDEMNITY)
                    .filter(indemnity -> indemnity.isAbove(limit))
                    .ifPresent(indemnity -> subject.report(
                            Rule.TEMPORARY_OVER_100K,
                            at.at(Claim.INJURY_TYPE),
                            "This temporary claim has indemnity of {}, above {}. If benefits will last over a year, or no one can tell how long, its type is 09.",
                            indemnity,
                            limit));
        }
    }

    private static void nonCompensable(Subject subject, Subject.ClaimAt at) {
        Claim claim = at.claim();
        Optional<Dollars> paid = claim.get(Claim.PAID_INDEMNITY).filter(Dollars::isPositive);
        if (claim.is(Claim.SETTLEMENT, Claim.DISMISSED) && (paid.isPresent() || claim.is(Claim.STATUS, Claim.OPEN))) {
            subject.report(
                    Rule.NON_COMPENSABLE,
                    at.at(Claim.SETTLEMENT),
                    "Settlement 05 says that the claimant takes nothing, and the claim {}. The bureau will ask for the ruling.",
                    paid.map(amount -> "has paid indemnity of " + amount).orElse("is still open"));
        } else if (claim.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            claim.get(Claim.PAID_MEDICAL)
                    .filter(medical -> medical.isAbove(subject.rule(RuleValues.DISMISSED_MEDICAL_LIMIT)))
                    .ifPresent(medical -> subject.report(
                            Rule.NON_COMPENSABLE,
                            at.at(Claim.SETTLEMENT),
                            "Settlement 05 says that the claimant takes nothing, and the claim has paid medical costs of {}. The bureau will ask for the ruling.",
                            medical));
        }
    }

    private static void settledPermanentTotal(Subject subject, Subject.ClaimAt at) {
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
            subject.report(Finding.of(
                            Rule.PERMANENT_TOTAL_SETTLED,
                            at.at(Claim.INJURY_TYPE),
                            "This permanent total claim was settled " + (lumpSum ? "with" : "and")
                                    + " {}. Once its future benefits are settled, its type is 09, not 02.",
                            lumpSum ? "a lump sum" : paidInFull ? "its indemnity paid in full" : "closed")
                    .fixedHere("Use type 09", values -> values.with(Claim.INJURY_TYPE, Claim.PERMANENT_PARTIAL)));
        }
    }

    private static void fraud(Subject subject, Subject.ClaimAt at) {
        Claim claim = at.claim();
        if (claim.isOtherThan(Claim.FRAUD, Claim.NO_FRAUD) && claim.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            subject.report(
                    Rule.FRAUD_CODE,
                    at.at(Claim.FRAUD),
                    "The claim has both fraud code {} and settlement 05. It was either found fraudulent or dismissed: keep the code that is true.",
                    claim.require(Claim.FRAUD));
        } else if (claim.is(Claim.FRAUD, Claim.PARTLY_FRAUDULENT)
                && claim.incurred().filter(Dollars::isZero).isPresent()) {
            subject.report(
                    Rule.FRAUD_CODE,
                    at.at(Claim.FRAUD),
                    "The claim is coded as partly fraudulent, and has nothing incurred. If all of it was fraudulent, the code is 02.");
        } else if (claim.is(Claim.FRAUD, Claim.FULLY_FRAUDULENT)) {
            claim.incurred()
                    .filter(Dollars::isPositive)
                    .ifPresent(incurred -> subject.report(
                            Rule.FRAUD_CODE,
                            at.at(Claim.FRAUD),
                            "The claim is coded as fully fraudulent, and still has {} incurred. Take the amounts off; if only a part was fraudulent, the code is 01.",
                            incurred));
        }
    }

    private static void lossType(Subject subject, Subject.ClaimAt at) {
        if (at.claim().is(Claim.LOSS_TYPE, Claim.DISEASE)) {
            at.claim()
                    .get(Claim.NATURE)
                    .filter(subject.rule(RuleValues.SPECIFIC_INJURIES)::contains)
                    .ifPresent(nature -> subject.report(
                            Rule.LOSS_TYPE,
                            at.at(Claim.LOSS_TYPE),
                            "The loss type is occupational disease, and nature {} is a specific injury, which is trauma, type 01.",
                            nature));
        }
    }
}
