package unitdesk.premium;

import java.util.List;
import java.util.Optional;

/** The algorithm's result for one split period. */
public final class PeriodSheet {
    private final Pass pass;
    private final List<RowPremium> rows;

    PeriodSheet(Pass pass) {
        this.pass = pass;
        this.rows = pass.premiums();
    }

    /** All 73 lines. */
    public List<WorksheetLine> lines() {
        return Algorithm.LINES.stream()
                .map(line -> new WorksheetLine(line, pass))
                .toList();
    }

    public WorksheetLine line(int number) {
        return new WorksheetLine(Algorithm.LINES.get(number - 1), pass);
    }

    public Figure figure(int line) {
        return pass.figure(line);
    }

    /** Every row that is not empty, in the order in which they were keyed. */
    public List<RowPremium> rows() {
        return rows;
    }

    public List<RowPremium> rowsOf(int line) {
        return pass.premiums(line);
    }

    /** The row at this position among the period's rows, unless it is empty. */
    public Optional<RowPremium> row(int index) {
        return pass.premium(index);
    }

    /** The payroll of the payroll classes, without loadings, other exposure bases and furlough pay. */
    public Figure payroll() {
        return pass.payroll();
    }

    /** The premium that the employer assessment applies to. */
    public Figure assessmentBase() {
        return Algorithm.ASSESSMENT.base(pass);
    }

    /** The short-rate steps, if the table covers the policy's days and the premium is complete. */
    public Optional<ShortRate> shortRate() {
        return ShortRate.byTable(pass, Algorithm.SHORT_RATE_BASE);
    }
}
