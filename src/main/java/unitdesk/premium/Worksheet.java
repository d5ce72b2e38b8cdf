package unitdesk.premium;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Exposure;
import unitdesk.unit.Unit;

/** A unit's premium. Each split period runs the algorithm, and the unit's totals are their sums. */
public record Worksheet(List<PeriodSheet> periods) {
    public static Worksheet of(Unit unit, CodeTables tables) {
        return new Worksheet(PeriodCalculation.over(unit, tables).stream()
                .map(PeriodSheet::new)
                .toList());
    }

    public Figure payroll() {
        return Figure.sum(periods.stream().map(PeriodSheet::payroll));
    }

    /** One line, summed over the periods. */
    public Figure total(int line) {
        return Figure.sum(periods.stream().map(period -> period.figure(line)));
    }

    /** The rows of all periods. */
    public Stream<RowPremium> rows() {
        return periods.stream().flatMap(period -> period.rows().stream());
    }

    /** The unit without the keyed premium of each row that can be computed and that {@code which} picks. */
    public static Unit withComputedPremiums(Unit unit, CodeTables tables, Predicate<RowPremium> which) {
        Worksheet worksheet = of(unit, tables);
        Unit changed = unit;
        for (int period = 0; period < unit.periods().size(); period++) {
            List<RowPremium> premiums = worksheet.periods.get(period).rows();
            changed = changed.changeRows(
                    period,
                    rows -> premiums.stream()
                            .filter(premium -> premium.isKeyed()
                                    && premium.computed() instanceof Figure.Known
                                    && which.test(premium))
                            .forEach(premium -> rows.set(
                                    premium.row().index(), premium.row().keyed().without(Exposure.PREMIUM))));
        }
        return changed;
    }
}
