package unitdesk.check;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.CodeSet;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;

/** Injuries that have codes of their own: national catastrophes, COVID-19 and radiation. */
final class InjuryChecks {
    private InjuryChecks() {}

    static void run(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Optional<LocalDate> date = at.claim().get(Claim.ACCIDENT_DATE);
        Optional<Integer> number = at.claim().get(Claim.CATASTROPHE);
        if (date.isPresent() && number.isPresent()) {
            catastrophe(checked, at, date.get(), number.get());
            covid(checked, at, date.get(), number.get());
        }
        radiation(checked, at);
    }

    private static void catastrophe(CheckedUnit checked, CheckedUnit.ClaimAt at, LocalDate date, int number) {
        checked.tables()
                .catastrophe(number)
                .filter(found -> !found.accidentDates().contains(date))
                .ifPresent(found -> checked.report(
                        Rule.CATASTROPHE,
                        at.at(Claim.CATASTROPHE),
                        "Catastrophe {} ({}) covers accidents {}, and this one was on {}.",
                        number,
                        found.name(),
                        found.accidentDates(),
                        date));
        if (number > 0
                && number < 100
                && checked.tables().catastrophe(number).isEmpty()
                && !checked.rule(RuleValues.POLICY_CATASTROPHES).numbers().contains(number)) {
            checked.report(Finding.of(
                            Rule.CATASTROPHE,
                            at.at(Claim.CATASTROPHE),
                            "Catastrophe number {} is reserved for national events, and the table of them does not have it. The policy's own accidents are numbered from 1 to 10.",
                            number)
                    .asWarning());
        }
    }

    private static void covid(CheckedUnit checked, CheckedUnit.ClaimAt at, LocalDate date, int number) {
        int covid = checked.rule(RuleValues.COVID_CATASTROPHE);
        boolean coded = isIn(checked, at, Claim.NATURE, RuleValues.COVID_NATURES)
                || isIn(checked, at, Claim.CAUSE, RuleValues.COVID_CAUSES);
        if ((!coded && number != covid)
                || checked.tables()
                        .catastrophe(covid)
                        .filter(found -> found.accidentDates().contains(date))
                        .isEmpty()) {
            return;
        }
        if (!coded
                && at.claim().get(Claim.NATURE).isPresent()
                && at.claim().get(Claim.CAUSE).isPresent()) {
            checked.report(
                    Rule.COVID_CODING,
                    at.at(Claim.CATASTROPHE),
                    "Catastrophe {} is COVID-19, and takes the claim out of the employer's rating. Neither its nature {} nor its cause {} says COVID-19.",
                    covid,
                    at.claim().require(Claim.NATURE),
                    at.claim().require(Claim.CAUSE));
        } else if (number != covid) {
            checked.report(Finding.of(
                            Rule.COVID_CODING,
                            at.at(Claim.CATASTROPHE),
                            "The claim of {} is coded as COVID-19, so its catastrophe number should be {}, not {}. That keeps it out of the employer's rating.",
                            date,
                            covid,
                            number)
                    .fixedHere("Set catastrophe " + covid, values -> values.with(Claim.CATASTROPHE, covid)));
        }
    }

    private static void radiation(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        ClassCode loading = checked.rule(RuleValues.RADIATION_LOADING);
        Claim claim = at.claim();
        boolean byNature = isIn(checked, at, Claim.NATURE, RuleValues.RADIATION_NATURES);
        if ((byNature || claim.is(Claim.CLASS, loading)) && claim.isOtherThan(Claim.LOSS_TYPE, Claim.DISEASE)) {
            checked.report(Finding.of(
                            Rule.RADIATION_LOSS,
                            at.at(Claim.LOSS_TYPE),
                            "A radiation claim is a disease loss, type 02, and this one is type {}.",
                            claim.require(Claim.LOSS_TYPE))
                    .fixedHere("Use type 02", values -> values.with(Claim.LOSS_TYPE, Claim.DISEASE)));
        }
    }

    static void radiationClasses(CheckedUnit checked) {
        ClassCode loading = checked.rule(RuleValues.RADIATION_LOADING);
        if (checked.allRows().stream().anyMatch(row -> row.keyed().is(Exposure.CLASS, loading))) {
            checked.claims().forEach(at -> radiationClass(checked, at, loading));
        }
    }

    private static void radiationClass(CheckedUnit checked, CheckedUnit.ClaimAt at, ClassCode loading) {
        Claim claim = at.claim();
        if (isIn(checked, at, Claim.NATURE, RuleValues.RADIATION_NATURES) && claim.isOtherThan(Claim.CLASS, loading)) {
            checked.report(Finding.of(
                            Rule.RADIATION_LOSS,
                            at.at(Claim.CLASS),
                            "The unit has the radiation loading {}, where a radiation claim belongs. This one is in {}.",
                            loading,
                            claim.require(Claim.CLASS))
                    .asWarning()
                    .fixedHere("Use " + loading, values -> values.with(Claim.CLASS, loading)));
        }
    }

    private static boolean isIn(
            CheckedUnit checked, CheckedUnit.ClaimAt at, Field<String> field, Field<CodeSet> codes) {
        return at.claim().get(field).filter(checked.rule(codes)::contains).isPresent();
    }
}
