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
    /** When more claims than this lack a field, as after a loss run without that column, one finding covers them all. */
    private static final int MOST_SINGLED_OUT = 10;

    private MissingDetails() {}

    /** The FEIN is not asked for until the unit has a class, so that a header which is still being keyed is left alone. */
    static void fein(CheckedUnit checked) {
        if (!checked.header().has(Header.FEIN)
                && checked.rows().stream()
                        .anyMatch(row -> row.row().isInsured() || row.row().kind() == RowKind.NO_EXPOSURE)) {
            checked.report(
                    Rule.MISSING_DETAIL,
                    Place.header(Header.FEIN),
                    "The insured has no FEIN. The record does not make it optional, so the bureau may ask.");
        }
    }

    static void claims(CheckedUnit checked) {
        claims(checked, Claim.OCCUPATION, "occupation", claim -> !claim.has(Claim.OCCUPATION));
        claims(checked, Claim.WEEKLY_WAGE, "weekly wage", claim -> claim.is(Claim.WEEKLY_WAGE, Dollars.ZERO));
    }

    private static void claims(CheckedUnit checked, Field<?> field, String what, Predicate<Claim> lacks) {
        List<CheckedUnit.ClaimAt> lacking = checked.claims().stream()
                .filter(at -> lacks.test(at.claim())
                        && at.claim().isOtherThan(Claim.INJURY_TYPE, Claim.MEDICAL_ONLY)
                        && !isAtRest(checked, at.claim()))
                .toList();
        if (lacking.size() > MOST_SINGLED_OUT) {
            checked.report(
                    Rule.MISSING_DETAIL,
                    lacking.get(0).at(field),
                    "This lost-time claim and {} others have no {}. The record does not make it optional, so the bureau may ask.",
                    lacking.size() - 1,
                    what);
        } else {
            lacking.forEach(at -> checked.report(
                    Rule.MISSING_DETAIL,
                    at.at(field),
                    "This lost-time claim has no {}. The record does not make it optional, so the bureau may ask.",
                    what));
        }
    }

    /** A closed claim that is as it was filed is not sent again. */
    private static boolean isAtRest(CheckedUnit checked, Claim claim) {
        return !claim.isOpen()
                && claim.get(Claim.NUMBER)
                        .flatMap(checked.around()::startOf)
                        .filter(claim::meansTheSameAs)
                        .isPresent();
    }
}
