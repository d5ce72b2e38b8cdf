package unitdesk.premium;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A line that is the sum of its rows, each priced by the same rule.
 *
 * @param signed false for the one credit that the bureau shows as a positive amount
 */
record OnRows(String derivation, BiFunction<Row, Pass, RowPremium> rule, boolean signed) implements Formula {
    OnRows(String derivation, BiFunction<Row, Pass, RowPremium> rule) {
        this(derivation, rule, true);
    }

    @Override
    public Figure evaluate(Pass pass, int line) {
        Figure sum = Figure.zero();
        for (Row row : pass.rows(line)) {
            RowPremium premium = rule.apply(row, pass);
            pass.enter(premium);
            sum = sum.plus(signed ? premium.signed() : premium.amount());
        }
        return sum;
    }

    @Override
    public List<String> explain(Pass pass, int line) {
        return pass.premiums(line).stream().map(RowPremium::explanation).toList();
    }
}
