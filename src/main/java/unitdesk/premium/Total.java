package unitdesk.premium;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.Dollars;

/** A sum of lines, and of the few codes that enter a total directly. */
record Total(SumOfLines terms, Optional<SumOfRows> ownRows) implements Formula {
    Total plus(SumOfRows rows) {
        return new Total(terms, Optional.of(rows));
    }

    @Override
    public String derivation() {
        return terms.inLines();
    }

    @Override
    public Figure evaluate(PeriodCalculation calculation, int line) {
        return terms.sum(calculation)
                .plus(ownRows.map(rows -> rows.evaluate(calculation, line)).orElse(Figure.zero()));
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        List<String> steps = new ArrayList<>(
                ownRows.map(rows -> rows.explain(calculation, line)).orElse(List.of()));
        List<Dollars> amounts = new ArrayList<>(terms.amounts(calculation));
        calculation.premiums(line).forEach(premium -> premium.signed().value().ifPresent(amounts::add));
        if (calculation.figure(line) instanceof Figure.Known total && amounts.size() > 1) {
            steps.add(SumOfLines.addition(amounts) + " = " + total);
        }
        return steps;
    }
}
