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

    static void run(Subject subject, Subject.ClaimAt at) {
        Optional<LocalDate> date = at.claim().get(Claim.ACCIDENT_DATE);
        Optional<Integer> number = at.claim().get(Claim.CATASTROPHE);
        if (date.isPresent() && number.isPresent()) {
            catastrophe(subject, at, date.get(), number.get());
            covid(subject, at, date.get(), number.get());
        }
        radiation(subject, at);
    }

    private static void catastrophe(Subject subject, Subject.ClaimAt at, LocalDate date, int number) {
        subject.tables()
                .catastrophe(number)
                .filter(found -> !found.accidentDates().contains(date))
                .ifPresent(found -> subject.report(
                        Rule.CATASTROPHE,
                        at.at(Claim.CATASTROPHE),
                        "Catastrophe {} ({}) covers accidents {}, and this one was on {}.",
                        number,
                        found.name(),
                        found.accidentDates(),
                        date));
        if (number > 0
                && number < 100
                && subject.tables().catastrophe(number).isEmpty()
                && !subject.rule(RuleValues.POLICY_CATASTROPHES).numbers().contains(number)) {
            subject.report(Finding.of(
                            Rule.CATASTROPHE,
                            at.at(Claim.CATASTROPHE),
                            "Catastrophe number {} is reserved for national events, and the table of them does not have it. The policy's own accidents are numbered from 1 to 10.",
                            number)
                    .asWarning());
        }
    }

    private static void covid(Subject subject, Subject.ClaimAt at, LocalDate date, int number) {
        int covid = subject.rule(RuleValues.COVID_CATASTROPHE);
        boolean coded = isIn(subject, at, Claim.NATURE, RuleValues.COVID_NATURES)
                || isIn(subject, at, Claim.CAUSE, RuleValues.COVID_CAUSES);
        if ((!coded && number != covid)
                || subject.tables()
                        .catastrophe(covid)
                        .filter(found -> found.accidentDates().contains(date))
                        .isEmpty()) {
            return;
        }
        if (!coded
                && at.claim().get(Claim.NATURE).isPresent()
                && at.claim().get(Claim.CAUSE).isPresent()) {
            subject.report(
                    Rule.COVID_CODING,
                    at.at(Claim.CATASTROPHE),
                    "Catastrophe {} is COVID-19, and takes the claim out of the employer's rating. Neither its nature {} nor its cause {} says COVID-19.",
                    covid,
                    at.claim().require(Claim.NATURE),
                    at.claim().require(Claim.CAUSE));
        } else if (number != covid) {
            subject.report(Finding.of(
                            Rule.COVID_CODING,
                            at.at(Claim.CATASTROPHE),
                            "The claim of {} is coded as COVID-19, so its catastrophe number should be {}, not {}. That keeps it out of the employer's rating.",
                            date,
                            covid,
                            number)
                    .fixedHere("Set catastrophe " + covid, values -> values.with(Claim.CATASTROPHE, covid)));
        }
    }

    private static void radiation(Subject subject, Subject.ClaimAt at) {
        ClassCode loading = subject.rule(RuleValues.RADIATION_LOADING);
        Claim claim = at.claim();
        boolean byNature = isIn(subject, at, Claim.NATURE, RuleValues.RADIATION_NATURES);
        if ((byNature || claim.is(Claim.CLASS, loading)) && claim.isOtherThan(Claim.LOSS_TYPE, Claim.DISEASE)) {
            subject.report(Finding.of(
                            Rule.RADIATION_LOSS,
                            at.at(Claim.LOSS_TYPE),
                            "A radiation claim is a disease loss, type 02, and this one is type {}.",
                            claim.require(Claim.LOSS_TYPE))
                    .fixedHere("Use type 02", values -> values.with(Claim.LOSS_TYPE, Claim.DISEASE)));
        }
    }

    static void radiationClasses(Subject subject) {
        ClassCode loading = subject.rule(RuleValues.RADIATION_LOADING);
        if (subject.allRows().stream().anyMatch(row -> row.keyed().is(Exposure.CLASS, loading))) {
            subject.claims().forEach(at -> radiationClass(subject, at, loading));
        }
    }

    private static void radiationClass(Subject subject, Subject.ClaimAt at, ClassCode loading) {
        Claim claim = at.claim();
        if (isIn(subject, at, Claim.NATURE, RuleValues.RADIATION_NATURES) && claim.isOtherThan(Claim.CLASS, loading)) {
            subject.report(Finding.of(
                            Rule.RADIATION_LOSS,
                            at.at(Claim.CLASS),
                            "The unit has the radiation loading {}, where a radiation claim belongs. This one is in {}.",
                            loading,
                            claim.require(Claim.CLASS))
                    .asWarning()
                    .fixedHere("Use " + loading, values -> values.with(Claim.CLASS, loading)));
        }
    }

    private static boolean isIn(Subject subject, Subject.ClaimAt at, Field<String> field, Field<CodeSet> codes) {
        return at.claim().get(field).filter(subject.rule(codes)::contains).isPresent();
    }
}
