package unitdesk.check;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.premium.RowKind;
import unitdesk.reference.DateRange;
import unitdesk.reference.RuleValues;
import unitdesk.reference.StatisticalCode;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** Each row's code by itself: whether the state has it, at that date, and with that coverage. */
final class CodeChecks {
    private CodeChecks() {}

    static void run(CheckedUnit checked) {
        for (CheckedUnit.RowAt row : checked.rows()) {
            row.row().statistical().ifPresent(code -> statistical(checked, row, code));
            if (row.row().isClass()) {
                classification(checked, row, row.code().orElseThrow());
            }
            if (row.row().kind() == RowKind.FURLOUGH) {
                furlough(checked, row);
            }
            if (row.row().kind() == RowKind.SHORT_RATE && checked.header().is(Header.CANCELLED, false)) {
                checked.report(
                        Rule.SHORT_RATE,
                        row.at(Exposure.CLASS),
                        "Code {} is the penalty for cancelling early, and the header does not say that the policy was cancelled mid-term.",
                        row.code().orElseThrow());
            }
        }
    }

    private static void statistical(CheckedUnit checked, CheckedUnit.RowAt row, StatisticalCode code) {
        Optional<State> state = checked.state();
        if (state.isPresent() && !code.states().contains(state.get())) {
            checked.report(Finding.of(
                            Rule.CODE_STATE,
                            row.at(Exposure.CLASS),
                            "Code {} is used only in {}, and this unit is for {}.",
                            checked.named(code.code()),
                            Shown.list(
                                    code.states().stream().map(State::fullName).toList(), "and"),
                            state.get().fullName())
                    .fixedByRemovingRow());
            return;
        }
        Optional<LocalDate> effective = checked.header().get(Header.EFFECTIVE);
        // Furlough pay counts on any day that the policy was in force. Every other code goes by its effective date.
        boolean anyDay = row.row().kind() == RowKind.FURLOUGH;
        Optional<LocalDate> lastDay =
                anyDay ? checked.header().get(Header.EXPIRATION).map(day -> day.minusDays(1)) : effective;
        if (effective.isPresent() && lastDay.isPresent() && !code.dates().touches(effective.get(), lastDay.get())) {
            checked.report(
                    Rule.CODE_DATE,
                    row.at(Exposure.CLASS),
                    "Code {} applies to policies {} {}, and this one {}.",
                    checked.named(code.code()),
                    anyDay ? "in force" : "effective",
                    code.dates(),
                    anyDay
                            ? "was in force " + new DateRange(effective, lastDay)
                            : "took effect on " + Shown.date(effective.get()));
        }
    }

    private static void classification(CheckedUnit checked, CheckedUnit.RowAt row, ClassCode code) {
        if (checked.header().is(Header.STATE, State.PA)
                && checked.tables().classification(code).isEmpty()
                && !checked.rule(RuleValues.TEMPORARY_STAFFING).contains(code)) {
            checked.report(
                    Rule.CLASS_UNKNOWN,
                    row.at(Exposure.CLASS),
                    "{} is not in the list of Pennsylvania classes and codes. Check it against the policy; until then it is rated on payroll.",
                    code);
        }
        if (row.row().federal() && row.keyed().isOtherThan(Exposure.COVERAGE, Exposure.LONGSHORE)) {
            checked.report(Finding.of(
                            Rule.FEDERAL_CLASS,
                            row.at(Exposure.COVERAGE),
                            "Class {} is a federal class, whose coverage is 02 (USL&HW), not {}.",
                            code,
                            row.keyed().require(Exposure.COVERAGE))
                    .fixedHere("Use coverage 02", values -> values.without(Exposure.COVERAGE)));
        }
    }

    private static void furlough(CheckedUnit checked, CheckedUnit.RowAt row) {
        boolean hasRate =
                row.keyed().get(Exposure.RATE).filter(rate -> rate.signum() > 0).isPresent();
        if (hasRate || row.keyed().isOtherThan(Exposure.PREMIUM, Dollars.ZERO)) {
            Field<?> field = hasRate ? Exposure.RATE : Exposure.PREMIUM;
            checked.report(Finding.of(
                            Rule.FURLOUGH,
                            row.at(field),
                            "Code {} reports furlough pay alone, with no rate or premium. This row has {}.",
                            row.code().orElseThrow(),
                            row.keyed().require(field))
                    .fixedHere(
                            "Clear rate and premium",
                            values -> values.without(Exposure.RATE).without(Exposure.PREMIUM)));
        }
    }
}
