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
 * One pass of the algorithm over one period. A policy's periods are filled in side by side, line by line, so that a line
 * may use the earlier lines of all of them. None changes afterwards.
 */
final class Pass {
    private final Header header;
    private final Period period;
    private final CodeTables tables;
    private final Map<Integer, List<Row>> rowsByLine = new HashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private final SortedMap<Integer, RowPremium> premiums = new TreeMap<>();
    private final Figure payroll;

    private final List<Pass> policy;

    private Pass(Header header, Period period, CodeTables tables, List<Row> rows, List<Pass> policy) {
        this.policy = policy;
        this.header = header;
        this.period = period;
        this.tables = tables;
        rows.forEach(row -> rowsByLine
                .computeIfAbsent(row.line(), line -> new ArrayList<>())
                .add(row));
        payroll = exposureOf(rows.stream().filter(row -> row.kind() == RowKind.PAYROLL));
    }

    static List<Pass> over(Unit unit, CodeTables tables) {
        List<Pass> policy = new ArrayList<>();
        for (Period period : unit.periods()) {
            List<Row> rows = IntStream.range(0, period.exposures().size())
                    .filter(index -> !period.exposures().get(index).isBlank())
                    .mapToObj(index -> Row.of(index, period.exposures().get(index), tables))
                    .toList();
            policy.add(new Pass(unit.header(), period, tables, rows, policy));
        }
        return completed(policy);
    }

    /** The same period of a policy in which every period has other rows. */
    Pass again(Function<Pass, List<Row>> rows) {
        List<Pass> other = new ArrayList<>();
        policy.forEach(pass -> other.add(new Pass(header, pass.period, tables, rows.apply(pass), other)));
        return completed(other).get(policy.indexOf(this));
    }

    private static List<Pass> completed(List<Pass> policy) {
        for (Pass pass : policy) {
            pass.rows(0).forEach(row -> pass.enter(Pricing.known(row, Dollars.ZERO, () -> "no premium")));
        }
        for (Algorithm.Line line : Algorithm.LINES) {
            for (Pass pass : policy) {
                pass.figures.add(line.formula().evaluate(pass, line.number()));
            }
        }
        return policy;
    }

    /** All of the policy's periods, this one among them. */
    List<Pass> policy() {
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
