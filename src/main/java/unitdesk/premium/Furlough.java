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
    public Figure evaluate(PeriodCalculation calculation, int line) {
        calculation.rows(line).forEach(row -> calculation.enter(Pricing.known(row, Dollars.ZERO, () -> "no premium")));
        return PeriodCalculation.exposureOf(calculation.rows(line).stream());
    }

    @Override
    public List<String> explain(PeriodCalculation calculation, int line) {
        return Formulas.exposures(line).explain(calculation, line);
    }
}
