package unitdesk.premium;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Graduation;

/** The amounts that belong to the whole policy and are pro-rated among its periods: minimums and the graduated discount (circular 1453). */
final class WholePolicy {
    private WholePolicy() {}

    /** The minimum is the sum of the rows' minimums, and its balance is shared by them. */
    static RowPremium balanceToMinimum(Row row, PeriodCalculation calculation, SumOfLines charged) {
        if (row.keyed().get(Exposure.MINIMUM).isEmpty()) {
            return Pricing.incomplete(row, row.missing(Exposure.MINIMUM));
        }
        // Where another period gives only the balance that was charged, the policy's minimum is not known.
        boolean whole = calculation.policy().stream()
                .flatMap(period -> period.rows(row.line()).stream())
                .allMatch(other -> other.keyed().get(Exposure.MINIMUM).isPresent());
        List<PeriodCalculation> periods = whole ? calculation.policy() : List.of(calculation);
        Figure sum = Figure.sum(periods.stream().map(charged::sum));
        if (!(sum instanceof Figure.Known premium)) {
            return Pricing.incomplete(row, sum);
        }
        List<Dollars> minimums = new ArrayList<>();
        int own = 0;
        for (PeriodCalculation period : periods) {
            for (Row other : period.rows(row.line())) {
                own = period.equals(calculation) && other.index() == row.index() ? minimums.size() : own;
                other.keyed().get(Exposure.MINIMUM).ifPresent(minimums::add);
            }
        }
        Dollars minimum = total(minimums);
        if (!minimum.isAbove(premium.amount())) {
            return Pricing.known(
                    row, Dollars.ZERO, () -> premium + " reaches the minimum of " + minimum + ", so the balance");
        }
        return shared(
                row,
                minimum.minus(premium.amount()),
                minimums,
                own,
                () -> minimum + " - "
                        + (periods.size() == 1 ? charged.inFigures(calculation) : premium + " in all periods"));
    }

    /** The discount on the unit's standard premium, shared by the standard premiums of the periods that have a row for it. */
    static RowPremium graduated(Row row, PeriodCalculation calculation, int line, Graduation table) {
        Figure sum = Figure.sum(calculation.policy().stream().map(period -> period.figure(line)));
        if (!(sum instanceof Figure.Known premium)) {
            return Pricing.incomplete(row, sum);
        }
        List<Graduation.Slice> slices = table.slices(premium.amount());
        if (slices.isEmpty()) {
            return Pricing.known(row, Dollars.ZERO, () -> premium + " is below the discount table, so the discount");
        }
        BigDecimal discount = slices.stream()
                .map(slice -> slice.premium().amount().multiply(slice.factor()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        List<PeriodCalculation> sharing = calculation.policy().stream()
                .filter(period -> !period.rows(row.line()).isEmpty())
                .toList();
        return shared(
                row,
                new Dollars(discount),
                sharing.stream()
                        .map(period -> period.figure(line).value())
                        .map(Optional::orElseThrow)
                        .toList(),
                sharing.indexOf(calculation),
                () -> slices.stream()
                        .map(slice -> slice.premium() + " × " + slice.factor().toPlainString())
                        .collect(Collectors.joining(" + ")));
    }

    private static RowPremium shared(
            Row row, Dollars amount, List<Dollars> weights, int own, Supplier<String> working) {
        return Pricing.known(
                row,
                shares(amount, weights).get(own),
                weights.size() == 1
                        ? working
                        : () -> "(" + working.get() + ") × " + weights.get(own) + " / " + total(weights));
    }

    /** An amount in parts that add up to it. The last part with any weight takes the rounding. */
    static List<Dollars> shares(Dollars amount, List<Dollars> weights) {
        Dollars whole = total(weights);
        Dollars left = amount;
        Dollars weightLeft = whole;
        List<Dollars> shares = new ArrayList<>();
        for (Dollars weight : weights) {
            weightLeft = weightLeft.minus(weight);
            Dollars share = weightLeft.isZero() || whole.isZero()
                    ? left
                    : amount.share(weight, whole).atMost(left);
            shares.add(share);
            left = left.minus(share);
        }
        return shares;
    }

    private static Dollars total(List<Dollars> amounts) {
        return amounts.stream().reduce(Dollars.ZERO, Dollars::plus);
    }
}
