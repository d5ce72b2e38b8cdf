package unitdesk.check;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** Each claim's dates and amounts. */
final class ClaimChecks {
    private ClaimChecks() {}

    static void duplicates(CheckedUnit checked) {
        Set<String> numbers = new HashSet<>(2 * checked.claims().size());
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            at.claim()
                    .get(Claim.NUMBER)
                    .filter(number -> !numbers.add(number))
                    .ifPresent(number -> checked.report(
                            Rule.DUPLICATE_CLAIM,
                            at.at(Claim.NUMBER),
                            "An earlier claim would also be written as {}. Each claim needs a number of its own.",
                            number));
        }
    }

    static void run(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        at.claim().get(Claim.ACCIDENT_DATE).ifPresent(date -> accidentDate(checked, at, date));
        amounts(checked, at, "indemnity", Claim.INCURRED_INDEMNITY, Claim.PAID_INDEMNITY);
        amounts(checked, at, "medical", Claim.INCURRED_MEDICAL, Claim.PAID_MEDICAL);
        at.claim().get(Claim.INCURRED_INDEMNITY).ifPresent(indemnity -> injuryAmounts(checked, at, indemnity));
        expense(checked, at);
        at.claim()
                .get(Claim.COUNT)
                .filter(count -> count > 1)
                .ifPresent(count -> checked.report(Finding.of(
                                Rule.INVALID_VALUE,
                                at.at(Claim.COUNT),
                                "The claim count is {}. A claim that is listed under its own number counts as 1.",
                                count)
                        .asWarning()
                        .fixedHere("Use 1", values -> values.without(Claim.COUNT))));
    }

    /** Incurred expense is optional in the record, so a zero there says nothing. */
    private static void expense(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Optional<Dollars> incurred = at.claim().get(Claim.INCURRED_ALAE).filter(Dollars::isPositive);
        Optional<Dollars> paid = at.claim().get(Claim.PAID_ALAE);
        if (incurred.isPresent() && paid.isPresent() && paid.get().isAbove(incurred.get())) {
            checked.report(Finding.of(
                            Rule.PAID_OVER_INCURRED,
                            at.at(Claim.PAID_ALAE),
                            "Paid expense of {} is above the {} incurred. Incurred includes everything paid.",
                            paid.get(),
                            incurred.get())
                    .asWarning());
        }
    }

    private static void accidentDate(CheckedUnit checked, CheckedUnit.ClaimAt at, LocalDate date) {
        Header header = checked.header();
        if (header.days().filter(days -> days > 0).isEmpty()) {
            return;
        }
        LocalDate effective = header.require(Header.EFFECTIVE);
        LocalDate expiration = header.require(Header.EXPIRATION);
        Place place = at.at(Claim.ACCIDENT_DATE);
        if (date.isBefore(effective) || date.isAfter(expiration)) {
            checked.report(
                    Rule.ACCIDENT_DATE,
                    place,
                    "The accident on {} is outside the policy, which runs from {} to {}. Check the date, or report the claim with its own policy.",
                    date,
                    effective,
                    expiration);
        } else if (date.equals(expiration)) {
            checked.report(Finding.of(
                            Rule.ACCIDENT_DATE,
                            place,
                            "The accident on {} is on the day the policy ended. It probably belongs to the next policy.",
                            date)
                    .asWarning());
        } else {
            header.get(Header.STATE_EFFECTIVE)
                    .filter(date::isBefore)
                    .ifPresent(added -> checked.report(Finding.of(
                                    Rule.ACCIDENT_DATE,
                                    place,
                                    "The accident on {} is before the state was added to the policy, on {}. Check both dates.",
                                    date,
                                    added)
                            .asWarning()));
        }
    }

    private static void amounts(
            CheckedUnit checked,
            CheckedUnit.ClaimAt at,
            String what,
            Field<Dollars> incurredField,
            Field<Dollars> paidField) {
        Optional<Dollars> incurred = at.claim().get(incurredField);
        Optional<Dollars> paid = at.claim().get(paidField);
        if (incurred.isEmpty() || paid.isEmpty()) {
            return;
        }
        if (paid.get().isAbove(incurred.get())) {
            checked.report(
                    Rule.PAID_OVER_INCURRED,
                    at.at(paidField),
                    "Paid {} of {} is above the {} incurred. Incurred includes everything paid.",
                    what,
                    paid.get(),
                    incurred.get());
        } else if (incurred.get().isAbove(paid.get()) && at.claim().is(Claim.STATUS, Claim.CLOSED)) {
            checked.report(
                    Rule.CLOSED_WITH_RESERVE,
                    at.at(paidField),
                    "The claim is closed, with {} of {} paid and {} incurred. A closed claim has no reserve: make them equal, or report it as open.",
                    what,
                    paid.get(),
                    incurred.get());
        }
    }

    private static void injuryAmounts(CheckedUnit checked, CheckedUnit.ClaimAt at, Dollars indemnity) {
        Claim claim = at.claim();
        Place place = at.at(Claim.INCURRED_INDEMNITY);
        if (claim.is(Claim.INJURY_TYPE, Claim.MEDICAL_ONLY) && indemnity.isPositive()) {
            checked.report(
                    Rule.INJURY_AMOUNTS,
                    place,
                    "Injury type 06 is medical only, and the claim has indemnity of {}. Change the type, or remove the indemnity.",
                    indemnity);
        } else if (claim.isOtherThan(Claim.INJURY_TYPE, Claim.MEDICAL_ONLY)
                && indemnity.isZero()
                && claim.isUnreduced()) {
            checked.report(Finding.of(
                            Rule.INJURY_AMOUNTS,
                            place,
                            "Injury type {} draws indemnity, and the claim has none. A claim with medical costs alone is type 06.",
                            claim.require(Claim.INJURY_TYPE))
                    .asWarning());
        }
    }
}
