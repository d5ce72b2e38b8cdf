package unitdesk.premium;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A line that is the sum of its rows, each priced by the same rule.
 *
 * @param signed false for the one credit that the bureau shows as a positive amount
 */
record SumOfRows(String derivation, BiFunction<Row, PeriodCalculation, RowPremium> rule, boolean signed)
        implements Formula {
    SumOfRows(String derivation, BiFunction<Row, PeriodCalculation, RowPremium> rule) {
        this(derivation, rule, true);
    }

    @Override
    public Figure evaluate(PeriodCalculation calculation, int line) {
        Figure sum = Figure.zero();
        for (Row row : calculation.rows(line)) {
            RowPremium premium = rule.apply(row, calculation);
            calculation.enter(premium);
            sum = sum.plus(signed ? premium.signed() : premium.amount());
        }
        return sum;
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        return calculation.premiums(line).stream().map(RowPremium::explanation).toList();
    }
}
