package unitdesk.premium;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.Dollars;

/** A sum of lines, and of the few codes that enter a total directly. */
record Total(Terms terms, Optional<OnRows> ownRows) implements Formula {
    Total plus(OnRows rows) {
        return new Total(terms, Optional.of(rows));
    }

    @Override
    public String derivation() {
        return terms.inLines();
    }

    @Override
    public Figure evaluate(Run run, int line) {
        return terms.sum(run).plus(ownRows.map(rows -> rows.evaluate(run, line)).orElse(Figure.zero()));
    }

    @Override
    public List<String> explain(Run run, int line) {
        List<String> steps =
                new ArrayList<>(ownRows.map(rows -> rows.explain(run, line)).orElse(List.of()));
        List<Dollars> amounts = new ArrayList<>(terms.amounts(run));
        run.premiums(line).forEach(premium -> premium.signed().value().ifPresent(amounts::add));
        if (run.figure(line) instanceof Figure.Known total && amounts.size() > 1) {
            steps.add(Terms.addition(amounts) + " = " + total);
        }
        return steps;
    }
}
