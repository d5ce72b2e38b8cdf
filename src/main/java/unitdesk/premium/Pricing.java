package unitdesk.premium;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Shown;

/** The arithmetic that rows of several lines share. */
final class Pricing {
    private Pricing() {}

    static RowPremium incomplete(Row row, Figure need) {
        return new RowPremium(row, need, Optional.empty(), () -> "");
    }

    static RowPremium known(Row row, Dollars amount, Supplier<String> working) {
        return new RowPremium(row, new Figure.Known(amount), Optional.empty(), working);
    }

    /** A row whose premium can only be keyed. */
    static RowPremium keyed(Row row) {
        return incomplete(row, row.missing(Exposure.PREMIUM));
    }

    static RowPremium exposureTimesRate(Row row) {
        if (row.code().isEmpty()) {
            return incomplete(row, new Figure.Incomplete("a class for " + row.name()));
        }
        if (row.kind() == RowKind.POPULATION) {
            return keyed(row);
        }
        Optional<BigDecimal> exposure = row.exposure();
        Optional<BigDecimal> rate = row.rate();
        if (exposure.isEmpty() || rate.isEmpty()) {
            return incomplete(row, row.missing(exposure.isEmpty() ? Exposure.EXPOSURE : Exposure.RATE));
        }
        boolean counted = row.kind() == RowKind.COUNTED;
        return known(
                row,
                new Dollars(exposure.get().multiply(rate.get()).movePointLeft(counted ? 0 : 2)),
                () -> Shown.grouped(exposure.get()) + (counted ? "" : " / 100") + " × "
                        + rate.get().toPlainString());
    }

    /** The row's factor times a base, with the base's point moved left so many places. */
    static RowPremium factor(Row row, Figure base, int places, Supplier<String> baseInFigures) {
        if (!(base instanceof Figure.Known known)) {
            return incomplete(row, base);
        }
        BigDecimal perUnit = known.amount().amount().movePointLeft(places);
        Optional<BigDecimal> rate = row.rate();
        return new RowPremium(
                row,
                rate.<Figure>map(factor -> new Figure.Known(new Dollars(perUnit.multiply(factor))))
                        .orElseGet(() -> row.missing(Exposure.RATE)),
                Optional.of(perUnit),
                () -> baseInFigures.get() + " × "
                        + rate.map(BigDecimal::toPlainString).orElse("?"));
    }
}
