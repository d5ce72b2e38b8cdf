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
    public Figure evaluate(Run run, int line) {
        run.rows(line).forEach(row -> run.enter(Pricing.known(row, Dollars.ZERO, () -> "no premium")));
        return Run.exposureOf(run.rows(line).stream());
    }

    @Override
    public List<String> explain(Run run, int line) {
        return Formulas.exposures(line).explain(run, line);
    }
}
