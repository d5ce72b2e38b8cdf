package unitdesk.premium;

import java.util.List;
import unitdesk.unit.Dollars;

/** Line 73 reports payments to furloughed employees, which bear no premium. */
record Furlough() implements Formula {
    @Override
    public String derivation() {
        return "As keyed; it bears no premium";
    }

    @Override
    public Figure evaluate(Pass pass, int line) {
        pass.rows(line).forEach(row -> pass.enter(Pricing.known(row, Dollars.ZERO, () -> "no premium")));
        return Pass.exposureOf(pass.rows(line).stream());
    }

    @Override
    public List<String> explain(Pass pass, int line) {
        return Formulas.exposures(line).explain(pass, line);
    }
}
