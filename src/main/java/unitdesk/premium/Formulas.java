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
        OnRows of(int... lines) {
            Terms base = Terms.of(lines);
            return new OnRows(
                    base.asFactor() + " × " + name,
                    (row, pass) -> Pricing.factor(row, base.sum(pass), 0, () -> base.inFigures(pass)));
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
    static OnRows chargeOn(int line) {
        return new Factor("the carrier's factor").of(line);
    }

    static Total total(int... lines) {
        return new Total(Terms.of(lines), Optional.empty());
    }

    static Given codes(int line) {
        return given(line, Row::code);
    }

    static Given exposures(int line) {
        return given(line, Row::exposure);
    }

    static Given rates(int line) {
        return given(line, Row::rate);
    }

    static Given minimums(int line) {
        return given(line, row -> row.keyed().get(Exposure.MINIMUM));
    }

    static Given amounts(int line) {
        return given(line, row -> row.keyed().get(Exposure.PREMIUM));
    }

    static Given mod() {
        return new Given(
                "As keyed",
                pass -> pass.period().mod().stream()
                        .map(mod -> new Given.Input(Period.MOD.label(), Optional.of(mod)))
                        .toList());
    }

    static OnRows exposureTimesRate(String derivation) {
        return new OnRows(derivation, (row, pass) -> Pricing.exposureTimesRate(row));
    }

    static OnRows flat(String derivation) {
        return new OnRows(derivation, (row, pass) -> Pricing.keyed(row));
    }

    static OnRows alwaysZero() {
        return new OnRows("Always zero", (row, pass) -> Pricing.known(row, Dollars.ZERO, () -> "no adjustment"));
    }

    static OnRows perHundredOfPayroll() {
        return new OnRows(
                "Payroll total / 100 × rate",
                (row, pass) -> Pricing.factor(row, pass.payroll(), 2, () -> pass.payroll() + " / 100"));
    }

    static OnRows balanceTo(int minimumLine, int... charged) {
        Terms terms = Terms.of(charged);
        return new OnRows(
                "(" + minimumLine + ") - " + terms.asFactor() + ", if that is positive",
                (row, pass) -> WholePolicy.balanceToMinimum(row, pass, terms).on(terms.sum(pass)));
    }

    /** The minimum for increased limits applies only where the limits are charged for. */
    static OnRows limitsBalanceTo(int minimumLine, int limitsLine) {
        OnRows balance = balanceTo(minimumLine, limitsLine);
        return new OnRows(balance.derivation() + " and the limits have a factor", (row, pass) -> {
            boolean charged = pass.policy().stream()
                    .flatMap(period -> period.premiums(limitsLine).stream())
                    .anyMatch(limits -> !limits.amount().equals(Figure.zero())
                            || limits.row()
                                    .rate()
                                    .filter(rate -> rate.signum() > 0)
                                    .isPresent());
            return charged || row.keyed().get(Exposure.MINIMUM).isEmpty()
                    ? balance.rule().apply(row, pass)
                    : Pricing.known(row, Dollars.ZERO, () -> "no increased limits are charged, so the balance");
        });
    }

    /** The carrier's discount, by one factor or by the layers of its table. */
    static OnRows discountOn(int line) {
        return new OnRows(
                "The carrier's discount on (" + line + ")",
                (row, pass) -> row.keyed()
                        .get(Exposure.GRADUATION)
                        .filter(table -> !row.keyed().has(Exposure.RATE))
                        .map(table -> WholePolicy.graduated(row, pass, line, table))
                        .orElseGet(() -> Pricing.factor(row, pass.figure(line), 0, pass.figure(line)::toString)),
                false);
    }

    private static Given given(int line, Function<Row, Optional<?>> value) {
        return new Given(
                "As keyed",
                pass -> pass.rows(line).stream()
                        .map(row -> new Given.Input(row.name(), value.apply(row)))
                        .toList());
    }
}
