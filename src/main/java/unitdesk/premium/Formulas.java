package unitdesk.premium;

import java.util.Optional;
import java.util.function.Function;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Period;

/** The words in which {@link Algorithm} is written. */
final class Formulas {
    private Formulas() {}

    /** A factor, as the derivation names it, waiting for the lines that it applies to. */
    record Factor(String name) {
        SumOfRows of(int... lines) {
            SumOfLines base = SumOfLines.of(lines);
            return new SumOfRows(
                    base.asFactor() + " × " + name,
                    (row, calculation) ->
                            Pricing.factor(row, base.sum(calculation), 0, () -> base.inFigures(calculation)));
        }
    }

    static Factor charge(int factorLine) {
        return new Factor("(" + factorLine + ")");
    }

    static Factor credit(int factorLine) {
        return new Factor("-(" + factorLine + ")");
    }

    static Factor creditOrDebit(int factorLine) {
        return new Factor("±(" + factorLine + ")");
    }

    /** A charge whose factor has no line of its own. */
    static SumOfRows chargeOn(int line) {
        return new Factor("the carrier's factor").of(line);
    }

    static Total total(int... lines) {
        return new Total(SumOfLines.of(lines), Optional.empty());
    }

    static KeyedInputs codes(int line) {
        return given(line, Row::code);
    }

    static KeyedInputs exposures(int line) {
        return given(line, Row::exposure);
    }

    static KeyedInputs rates(int line) {
        return given(line, Row::rate);
    }

    static KeyedInputs minimums(int line) {
        return given(line, row -> row.keyed().get(Exposure.MINIMUM));
    }

    static KeyedInputs amounts(int line) {
        return given(line, row -> row.keyed().get(Exposure.PREMIUM));
    }

    static KeyedInputs mod() {
        return new KeyedInputs(
                "As keyed",
                calculation -> calculation.period().mod().stream()
                        .map(mod -> new KeyedInputs.Input(Period.MOD.label(), Optional.of(mod)))
                        .toList());
    }

    static SumOfRows exposureTimesRate(String derivation) {
        return new SumOfRows(derivation, (row, calculation) -> Pricing.exposureTimesRate(row));
    }

    static SumOfRows flat(String derivation) {
        return new SumOfRows(derivation, (row, calculation) -> Pricing.keyed(row));
    }

    static SumOfRows alwaysZero() {
        return new SumOfRows(
                "Always zero", (row, calculation) -> Pricing.known(row, Dollars.ZERO, () -> "no adjustment"));
    }

    static SumOfRows perHundredOfPayroll() {
        return new SumOfRows(
                "Payroll total / 100 × rate",
                (row, calculation) ->
                        Pricing.factor(row, calculation.payroll(), 2, () -> calculation.payroll() + " / 100"));
    }

    static SumOfRows balanceTo(int minimumLine, int... charged) {
        SumOfLines terms = SumOfLines.of(charged);
        return new SumOfRows(
                "(" + minimumLine + ") - " + terms.asFactor() + ", if that is positive",
                (row, calculation) ->
                        WholePolicy.balanceToMinimum(row, calculation, terms).on(terms.sum(calculation)));
    }

    /** The minimum for increased limits applies only where the limits are charged for. */
    static SumOfRows limitsBalanceTo(int minimumLine, int limitsLine) {
        SumOfRows balance = balanceTo(minimumLine, limitsLine);
        return new SumOfRows(balance.derivation() + " and the limits have a factor", (row, calculation) -> {
            boolean charged = calculation.policy().stream()
                    .flatMap(period -> period.premiums(limitsLine).stream())
                    .anyMatch(limits -> !limits.amount().equals(Figure.zero())
                            || limits.row()
                                    .rate()
                                    .filter(rate -> rate.signum() > 0)
                                    .isPresent());
            return charged || row.keyed().get(Exposure.MINIMUM).isEmpty()
                    ? balance.rule().apply(row, calculation)
                    : Pricing.known(row, Dollars.ZERO, () -> "no increased limits are charged, so the balance");
        });
    }

    /** The carrier's discount, by one factor or by the layers of its table. */
    static SumOfRows discountOn(int line) {
        return new SumOfRows(
                "The carrier's discount on (" + line + ")",
                (row, calculation) -> row.keyed()
                        .get(Exposure.GRADUATION)
                        .filter(table -> !row.keyed().has(Exposure.RATE))
                        .map(table -> WholePolicy.graduated(row, calculation, line, table))
                        .orElseGet(() ->
                                Pricing.factor(row, calculation.figure(line), 0, calculation.figure(line)::toString)),
                false);
    }

    private static KeyedInputs given(int line, Function<Row, Optional<?>> value) {
        return new KeyedInputs(
                "As keyed",
                calculation -> calculation.rows(line).stream()
                        .map(row -> new KeyedInputs.Input(row.name(), value.apply(row)))
                        .toList());
    }
}
