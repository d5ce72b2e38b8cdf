package unitdesk.premium;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A line that is the sum of its rows, each priced by the same rule.
 *
 * @param signed false for the one credit that the bureau shows as a positive amount
 */
record OnRows(String derivation, BiFunction<Row, Run, RowPremium> rule, boolean signed) implements Formula {
    OnRows(String derivation, BiFunction<Row, Run, RowPremium> rule) {
        this(derivation, rule, true);
    }

    @Override
    public Figure evaluate(Run run, int line) {
        Figure sum = Figure.zero();
        for (Row row : run.rows(line)) {
            RowPremium premium = rule.apply(row, run);
            run.enter(premium);
            sum = sum.plus(signed ? premium.signed() : premium.amount());
        }
        return sum;
    }

    @Override
    public List<String> explain(Run run, int line) {
        return run.premiums(line).stream().map(RowPremium::explanation).toList();
    }
}
