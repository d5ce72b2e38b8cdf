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
    public Figure evaluate(Pass pass, int line) {
        return terms.sum(pass)
                .plus(ownRows.map(rows -> rows.evaluate(pass, line)).orElse(Figure.zero()));
    }

    @Override
    public List<String> explain(Pass pass, int line) {
        List<String> steps =
                new ArrayList<>(ownRows.map(rows -> rows.explain(pass, line)).orElse(List.of()));
        List<Dollars> amounts = new ArrayList<>(terms.amounts(pass));
        pass.premiums(line).forEach(premium -> premium.signed().value().ifPresent(amounts::add));
        if (pass.figure(line) instanceof Figure.Known total && amounts.size() > 1) {
            steps.add(Terms.addition(amounts) + " = " + total);
        }
        return steps;
    }
}
