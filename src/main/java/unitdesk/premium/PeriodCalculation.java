package unitdesk.premium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Unit;

/**
 * The algorithm's lines for one period. A policy's periods are filled in side by side, line by line, so that a line
 * may use the earlier lines of all of them. None changes afterwards.
 */
final class PeriodCalculation {
    private final Header header;
    private final Period period;
    private final CodeTables tables;
    private final Map<Integer, List<Row>> rowsByLine = new HashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private final SortedMap<Integer, RowPremium> premiums = new TreeMap<>();
    private final Figure payroll;

    private final List<PeriodCalculation> policy;

    private PeriodCalculation(
            Header header, Period period, CodeTables tables, List<Row> rows, List<PeriodCalculation> policy) {
        this.policy = policy;
        this.header = header;
        this.period = period;
        this.tables = tables;
        rows.forEach(row -> rowsByLine
                .computeIfAbsent(row.line(), line -> new ArrayList<>())
                .add(row));
        payroll = exposureOf(rows.stream().filter(row -> row.kind() == RowKind.PAYROLL));
    }

    static List<PeriodCalculation> over(Unit unit, CodeTables tables) {
        List<PeriodCalculation> policy = new ArrayList<>();
        for (Period period : unit.periods()) {
            List<Row> rows = IntStream.range(0, period.exposures().size())
                    .filter(index -> !period.exposures().get(index).isBlank())
                    .mapToObj(index -> Row.of(index, period.exposures().get(index), tables))
                    .toList();
            policy.add(new PeriodCalculation(unit.header(), period, tables, rows, policy));
        }
        return completed(policy);
    }

    /** Computes the policy again with other rows in each period, and returns this period of the result. */
    PeriodCalculation again(Function<PeriodCalculation, List<Row>> rows) {
        List<PeriodCalculation> other = new ArrayList<>();
        policy.forEach(calculation ->
                other.add(new PeriodCalculation(header, calculation.period, tables, rows.apply(calculation), other)));
        return completed(other).get(policy.indexOf(this));
    }

    private static List<PeriodCalculation> completed(List<PeriodCalculation> policy) {
        for (PeriodCalculation calculation : policy) {
            calculation.rows(0).forEach(row -> calculation.enter(Pricing.known(row, Dollars.ZERO, () -> "no premium")));
        }
        for (Algorithm.Line line : Algorithm.LINES) {
            for (PeriodCalculation calculation : policy) {
                calculation.figures.add(line.formula().evaluate(calculation, line.number()));
            }
        }
        return policy;
    }

    /** All of the policy's periods, this one among them. */
    List<PeriodCalculation> policy() {
        return policy;
    }

    static Figure exposureOf(Stream<Row> rows) {
        return Figure.sum(rows.map(row -> row.code().isEmpty()
                ? row.missing(Exposure.CLASS)
                : row.exposure()
                        .<Figure>map(amount -> new Figure.Known(new Dollars(amount)))
                        .orElseGet(() -> row.missing(Exposure.EXPOSURE))));
    }

    Header header() {
        return header;
    }

    Period period() {
        return period;
    }

    CodeTables tables() {
        return tables;
    }

    Figure payroll() {
        return payroll;
    }

    Figure figure(int line) {
        return figures.get(line - 1);
    }

    List<Row> rows(int line) {
        return rowsByLine.getOrDefault(line, List.of());
    }

    void enter(RowPremium premium) {
        premiums.put(premium.row().index(), premium);
    }

    /** The rows priced so far, in the order in which they were keyed. */
    List<RowPremium> premiums() {
        return List.copyOf(premiums.values());
    }

    List<RowPremium> premiums(int line) {
        return rows(line).stream().flatMap(row -> premium(row.index()).stream()).toList();
    }

    Optional<RowPremium> premium(int index) {
        return Optional.ofNullable(premiums.get(index));
    }
}
