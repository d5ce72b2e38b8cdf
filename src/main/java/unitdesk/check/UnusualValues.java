package unitdesk.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Predicate;
import unitdesk.premium.Lines;
import unitdesk.premium.RowKind;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;

/** Rates and mods that a record can hold, and that are far from any real one. The limits are our own. */
final class UnusualValues {
    /** Terrorism and catastrophe rates and the assessment are a few hundredths. */
    private static final BigDecimal A_TENTH = new BigDecimal("0.1");

    private UnusualValues() {}

    static void run(CheckedUnit checked) {
        checked.periods()
                .forEach(period ->
                        checked.unit().periods().get(period).mod().ifPresent(mod -> mod(checked, period, mod)));
        for (CheckedUnit.RowAt row : checked.rows()) {
            int line = row.row().line();
            if (line == Lines.TERRORISM || line == Lines.CATASTROPHE) {
                charge(checked, row, checked.rule(RuleValues.MOST_PAYROLL_CHARGE));
            } else if (line == Lines.ASSESSMENT) {
                charge(checked, row, checked.rule(RuleValues.MOST_ASSESSMENT));
            } else if (row.row().kind() == RowKind.PAYROLL && row.code().isPresent()) {
                BigDecimal most = checked.rule(RuleValues.MOST_CLASS_RATE);
                row.row()
                        .rate()
                        .filter(rate -> rate.compareTo(most) > 0)
                        .ifPresent(rate -> checked.report(offering(
                                Finding.of(
                                        Rule.UNUSUAL_VALUE,
                                        row.at(Exposure.RATE),
                                        "Class {} has the rate {} per $100 of payroll, and hardly any is above {}. Check its point.",
                                        row.code().orElseThrow(),
                                        rate,
                                        most),
                                Exposure.RATE,
                                Optional.of(rate.movePointLeft(2)))));
            }
        }
    }

    private static void mod(CheckedUnit checked, int period, BigDecimal mod) {
        BigDecimal least = checked.rule(RuleValues.LEAST_MOD);
        BigDecimal most = checked.rule(RuleValues.MOST_MOD);
        Predicate<BigDecimal> usual = value -> value.compareTo(least) >= 0 && value.compareTo(most) <= 0;
        if (!usual.test(mod)) {
            checked.report(offering(
                    Finding.of(
                            Rule.UNUSUAL_VALUE,
                            Place.period(period, Period.MOD),
                            "The mod is {}, and hardly any is outside {} to {}. Check its point.",
                            mod,
                            least,
                            most),
                    Period.MOD,
                    Slip.pointsMoved(mod).stream().filter(usual).findFirst()));
        }
    }

    private static void charge(CheckedUnit checked, CheckedUnit.RowAt row, BigDecimal most) {
        String code = checked.named(row.code().orElseThrow());
        Optional<BigDecimal> rate = row.row().rate();
        if (rate.isPresent() && rate.get().compareTo(most) > 0) {
            checked.report(offering(
                    Finding.of(
                            Rule.UNUSUAL_VALUE,
                            row.at(Exposure.RATE),
                            "Code {} has the rate {}, and hardly any is above {}. Check its point.",
                            code,
                            rate.get(),
                            most),
                    Exposure.RATE,
                    Slip.pointsMoved(rate.get()).stream()
                            .filter(moved -> moved.compareTo(A_TENTH.min(most)) < 0)
                            .findFirst()));
        }
        // On a tiny base, a dollar of rounding alone would imply a large rate.
        row.premium()
                .impliedFactor()
                .filter(implied -> implied.subtract(most)
                                .multiply(row.premium().base().orElseThrow())
                                .compareTo(BigDecimal.ONE)
                        > 0)
                .ifPresent(implied -> checked.report(
                        Rule.UNUSUAL_VALUE,
                        row.at(Exposure.PREMIUM),
                        "The {} of code {} comes to a rate of {}, and hardly any is above {}.",
                        row.premium().amount(),
                        code,
                        implied.setScale(3, RoundingMode.HALF_UP),
                        most));
    }

    static Finding offering(Finding finding, Field<BigDecimal> field, Optional<BigDecimal> value) {
        return value.map(meant -> finding.fixedHere("Use " + Shown.grouped(meant), values -> values.with(field, meant)))
                .orElse(finding);
    }
}
