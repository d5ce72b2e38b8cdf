package unitdesk.check;

import java.util.List;
import java.util.function.Predicate;
import unitdesk.premium.RowKind;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** Fields that a record can leave empty, though its layout does not make them optional in these states. */
final class MissingDetails {
    /** Of more claims than this, as from a loss run without the column, one finding speaks for all. */
    private static final int MOST_SINGLED_OUT = 10;

    private MissingDetails() {}

    /** It waits for the first class, so that a header which is being keyed is not asked about. */
    static void fein(Subject subject) {
        if (!subject.header().has(Header.FEIN)
                && subject.rows().stream()
                        .anyMatch(row -> row.row().isInsured() || row.row().kind() == RowKind.NO_EXPOSURE)) {
            subject.report(
                    Rule.MISSING_DETAIL,
                    Place.header(Header.FEIN),
                    "The insured has no FEIN. The record does not make it optional, so the bureau may ask.");
        }
    }

    static void claims(Subject subject) {
        claims(subject, Claim.OCCUPATION, "occupation", claim -> !claim.has(Claim.OCCUPATION));
        claims(subject, Claim.WEEKLY_WAGE, "weekly wage", claim -> claim.is(Claim.WEEKLY_WAGE, Dollars.ZERO));
    }

    private static void claims(Subject subject, Field<?> field, String what, Predicate<Claim> lacks) {
        List<Subject.ClaimAt> lacking = subject.claims().stream()
                .filter(at -> lacks.test(at.claim())
                        && at.claim().isOtherThan(Claim.INJURY_TYPE, Claim.MEDICAL_ONLY)
                        && !isAtRest(subject, at.claim()))
                .toList();
        if (lacking.size() > MOST_SINGLED_OUT) {
            subject.report(
                    Rule.MISSING_DETAIL,
                    lacking.get(0).at(field),
                    "This lost-time claim and {} others have no {}. The record does not make it optional, so the bureau may ask.",
                    lacking.size() - 1,
                    what);
        } else {
            lacking.forEach(at -> subject.report(
                    Rule.MISSING_DETAIL,
                    at.at(field),
                    "This lost-time claim has no {}. The record does not make it optional, so the bureau may ask.",
                    what));
        }
    }

    /** A closed claim that is as it was filed is not sent again. */
    private static boolean isAtRest(Subject subject, Claim claim) {
        return !claim.isOpen()
                && claim.get(Claim.NUMBER)
                        .flatMap(subject.around()::startOf)
                        .filter(claim::meansTheSameAs)
                        .isPresent();
    }
}
