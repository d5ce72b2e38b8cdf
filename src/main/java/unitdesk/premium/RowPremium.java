package unitdesk.premium;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Supplier;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Shown;

/**
 * A row's premium, without its sign.
 *
 * @param computed what the algorithm gives, whether or not an amount was keyed
 * @param base what the row is worked out on: the amount that a factor of one would add, or that a minimum tops up
 * @param working the arithmetic behind {@code computed}, such as "3,894 / 100 × 0.49"
 */
public record RowPremium(Row row, Figure computed, Optional<BigDecimal> base, Supplier<String> working) {
    /** What is reported and what later lines use: the keyed premium if there is one. */
    public Figure amount() {
        if (!isKeyed()) {
            return computed;
        }
        return row.keyed().get(Exposure.PREMIUM).<Figure>map(Figure.Known::new).orElse(row.missing(Exposure.PREMIUM));
    }

    public boolean isKeyed() {
        return row.keyed().has(Exposure.PREMIUM);
    }

    /** The factor that a keyed amount works out to, where none was given. */
    public Optional<BigDecimal> impliedFactor() {
        return row.rate().isPresent() ? Optional.empty() : chargedFactor();
    }

    /** The factor that a keyed amount works out to, where the row has none or only a rounded one. */
    Optional<BigDecimal> chargedFactor() {
        if (row.kind() == RowKind.MINIMUM
                || (row.rate().isPresent() && !row.keyed().hasRoundedRate())) {
            return Optional.empty();
        }
        BigDecimal offset = row.kind() == RowKind.SHORT_RATE ? BigDecimal.ONE : BigDecimal.ZERO;
        return base.filter(amount -> amount.signum() > 0)
                .flatMap(divisor -> row.keyed()
                        .get(Exposure.PREMIUM)
                        .map(keyed -> keyed.amount()
                                .divide(divisor, MathContext.DECIMAL64)
                                .add(offset)));
    }

    /** The minimum that a keyed balance tops the premium up to, where none was given. */
    Optional<Dollars> chargedMinimum() {
        if (row.kind() != RowKind.MINIMUM || row.keyed().has(Exposure.MINIMUM)) {
            return Optional.empty();
        }
        return row.keyed()
                .get(Exposure.PREMIUM)
                .filter(Dollars::isPositive)
                .flatMap(balance -> base.map(below -> balance.plus(new Dollars(below))));
    }

    RowPremium on(Figure amount) {
        return new RowPremium(row, computed, amount.value().map(Dollars::amount), working);
    }

    Figure signed() {
        return row.isCredit() ? amount().map(Dollars::negated) : amount();
    }

    /** One sentence on how the row came by its amount. */
    String explanation() {
        String lead = Shown.capitalized(row.name()) + ": ";
        if (!isKeyed()) {
            return lead
                    + (computed instanceof Figure.Incomplete incomplete
                            ? "needs " + incomplete.need()
                            : working.get() + " = " + computed);
        }
        Optional<String> aside = computed.value()
                .map(value -> working.get() + " = " + value)
                .or(() -> impliedFactor()
                        .map(factor -> "that implies a factor of " + factor.setScale(4, RoundingMode.HALF_UP)));
        return lead + amount() + " as keyed" + aside.map(words -> "; " + words).orElse("");
    }
}
