package unitdesk.premium;

import java.util.List;
import java.util.Optional;

/** The algorithm's result for one split period. */
public final class PeriodSheet {
    private final PeriodCalculation calculation;
    private final List<RowPremium> rows;

    PeriodSheet(PeriodCalculation calculation) {
        this.calculation = calculation;
        this.rows = calculation.premiums();
    }

    /** All 73 lines. */
    public List<WorksheetLine> lines() {
        return Algorithm.LINES.stream()
                .map(line -> new WorksheetLine(line, calculation))
                .toList();
    }

    public WorksheetLine line(int number) {
        return new WorksheetLine(Algorithm.LINES.get(number - 1), calculation);
    }

    public Figure figure(int line) {
        return calculation.figure(line);
    }

    /** Every row that is not empty, in the order in which they were keyed. */
    public List<RowPremium> rows() {
        return rows;
    }

    public List<RowPremium> rowsOf(int line) {
        return calculation.premiums(line);
    }

    /** The row at this position among the period's rows, unless it is empty. */
    public Optional<RowPremium> row(int index) {
        return calculation.premium(index);
    }

    /** The payroll of the payroll classes, without loadings, other exposure bases and furlough pay. */
    public Figure payroll() {
        return calculation.payroll();
    }

    /** The premium that the employer assessment applies to. */
    public Figure assessmentBase() {
        return Algorithm.ASSESSMENT.base(calculation);
    }

    /** The short-rate steps, if the table covers the policy's days and the premium is complete. */
    public Optional<ShortRate> shortRate() {
        return ShortRate.byTable(calculation, Algorithm.SHORT_RATE_BASE);
    }
}
