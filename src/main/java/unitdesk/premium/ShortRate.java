package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Shown;

/**
 * The penalty of a policy cancelled early, by the guidebook's steps: extend the exposure to a year, price it, take
 * the table's percentage of that, and subtract the premium on the actual exposure.
 *
 * @param extended each exposure as it was and as it is for a full year
 * @param workedBack how many factors had to be worked back from amounts in whole dollars
 */
public record ShortRate(
        long days, List<Extension> extended, Dollars annual, int percent, Dollars actual, long workedBack) {
    static final int DAYS_IN_A_YEAR = 365;

    /** One row's exposure, extended to a year. */
    public record Extension(String code, BigDecimal actual, BigDecimal annual) {}

    Dollars earned() {
        return annual.times(BigDecimal.valueOf(percent, 2));
    }

    /** Flat charges are not extended, so a small policy could earn less than it was charged. That is no penalty. */
    Dollars penalty() {
        return earned().minus(actual).atLeast(Dollars.ZERO);
    }

    /** How far the penalty may lie from the one by the true factors: each rounding is extended to a year as well. */
    public BigDecimal leeway() {
        return BigDecimal.valueOf(workedBack * DAYS_IN_A_YEAR * percent)
                .divide(BigDecimal.valueOf(days * 100), 0, RoundingMode.UP);
    }

    public List<String> steps() {
        List<String> steps = new ArrayList<>();
        steps.add("In force " + Shown.count(days, "day") + ", extended to a year:");
        for (Extension row : extended) {
            steps.add(row.code + ": " + Shown.grouped(row.actual) + " × " + DAYS_IN_A_YEAR + " / " + days + " = "
                    + Shown.grouped(row.annual));
        }
        steps.add("Premium for a year: " + annual);
        steps.add("The table gives " + percent + "% for " + Shown.count(days, "day") + ": " + earned());
        steps.add("Penalty: " + earned() + " - " + actual + " = " + penalty());
        return steps;
    }

    /** Line 59: by the row's factor if it has one, and otherwise by the table. */
    static SumOfRows formula(int factorLine, SumOfLines base) {
        return new SumOfRows(
                base.asFactor() + " × [(" + factorLine + ") - 1], or by the short-rate table",
                (row, calculation) -> price(row, calculation, base));
    }

    private static RowPremium price(Row row, PeriodCalculation calculation, SumOfLines base) {
        if (!(base.sum(calculation) instanceof Figure.Known actual)) {
            return Pricing.incomplete(row, base.sum(calculation));
        }
        Optional<BigDecimal> perUnit = Optional.of(actual.amount().amount());
        Optional<BigDecimal> factor = row.rate();
        if (factor.isPresent()) {
            BigDecimal extra =
                    factor.get().signum() == 0 ? BigDecimal.ZERO : factor.get().subtract(BigDecimal.ONE);
            return new RowPremium(
                    row,
                    actual.map(amount -> amount.times(extra)),
                    perUnit,
                    () -> actual + " × (" + factor.get().toPlainString() + " - 1)");
        }
        Optional<ShortRate> table =
                row.keyed().isInvalid(Exposure.RATE) ? Optional.empty() : byTable(calculation, base);
        return new RowPremium(
                row,
                table.<Figure>map(found -> new Figure.Known(found.penalty()))
                        .orElse(new Figure.Incomplete("policy dates that the short-rate table covers, or a factor")),
                perUnit,
                () -> table.map(found -> found.annual + " × " + found.percent + "% - " + found.actual)
                        .orElse(""));
    }

    static Optional<ShortRate> byTable(PeriodCalculation calculation, SumOfLines base) {
        Optional<Long> days = calculation.header().days();
        Optional<Integer> percent = days.flatMap(calculation.tables()::shortRatePercent);
        Optional<Dollars> actual = base.sum(calculation).value();
        if (days.isEmpty() || percent.isEmpty() || actual.isEmpty()) {
            return Optional.empty();
        }
        List<Extension> extensions = new ArrayList<>();
        PeriodCalculation year = calculation.again(period -> beforeThePenalty(period)
                .map(premium ->
                        forAYear(premium, days.get(), period.equals(calculation) ? extensions : new ArrayList<>()))
                .toList());
        long workedBack = beforeThePenalty(calculation)
                .filter(premium -> premium.chargedFactor().isPresent())
                .count();
        return base.sum(year)
                .value()
                .map(annual -> new ShortRate(days.get(), extensions, annual, percent.get(), actual.get(), workedBack));
    }

    /** A keyed amount was charged on the actual exposure, so the year's calculation computes it afresh wherever it can. */
    private static Row forAYear(RowPremium premium, long days, List<Extension> extensions) {
        Row row = premium.row();
        Exposure annual = row.keyed();
        Optional<BigDecimal> exposure =
                row.exposure().filter(amount -> row.kind().isRated());
        if (exposure.isPresent()) {
            BigDecimal extended = exposure.get()
                    .multiply(BigDecimal.valueOf(DAYS_IN_A_YEAR))
                    .divide(BigDecimal.valueOf(days), row.kind().exposureDecimals(), RoundingMode.HALF_UP);
            extensions.add(new Extension(row.name(), exposure.get(), extended));
            annual = annual.with(Exposure.EXPOSURE, extended);
        }
        Optional<BigDecimal> charged = premium.chargedFactor();
        if (charged.isPresent()) {
            annual = annual.with(Exposure.RATE, charged.get());
        }
        Optional<Dollars> minimum = premium.chargedMinimum();
        if (minimum.isPresent()) {
            annual = annual.with(Exposure.MINIMUM, minimum.get());
        }
        boolean computable = charged.isPresent() || minimum.isPresent() || premium.computed() instanceof Figure.Known;
        return row.with(computable ? annual.without(Exposure.PREMIUM) : annual);
    }

    private static Stream<RowPremium> beforeThePenalty(PeriodCalculation calculation) {
        return calculation.premiums().stream().filter(premium -> premium.row().line() < Lines.SHORT_RATE);
    }
}
