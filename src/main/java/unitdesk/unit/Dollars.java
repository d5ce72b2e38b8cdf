package unitdesk.unit;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Whole dollars. Cents round half away from zero, as every row and line of the algorithm does. */
public record Dollars(BigDecimal amount) implements Comparable<Dollars> {
    public static final Dollars ZERO = of(0);

    public Dollars {
        amount = amount.setScale(0, RoundingMode.HALF_UP);
    }

    public static Dollars of(long amount) {
        return new Dollars(BigDecimal.valueOf(amount));
    }

    public Dollars plus(Dollars other) {
        return new Dollars(amount.add(other.amount));
    }

    public Dollars minus(Dollars other) {
        return new Dollars(amount.subtract(other.amount));
    }

    public Dollars times(BigDecimal factor) {
        return new Dollars(amount.multiply(factor));
    }

    /** This amount times {@code part} divided by {@code whole}, rounded to the dollar. */
    public Dollars share(Dollars part, Dollars whole) {
        return new Dollars(amount.multiply(part.amount).divide(whole.amount, 0, RoundingMode.HALF_UP));
    }

    public Dollars negated() {
        return new Dollars(amount.negate());
    }

    public Dollars atLeast(Dollars floor) {
        return isAbove(floor) ? this : floor;
    }

    public Dollars atMost(Dollars ceiling) {
        return isAbove(ceiling) ? ceiling : this;
    }

    public boolean isAbove(Dollars other) {
        return compareTo(other) > 0;
    }

    public boolean isPositive() {
        return amount.signum() > 0;
    }

    public boolean isZero() {
        return amount.signum() == 0;
    }

    @Override
    public int compareTo(Dollars other) {
        return amount.compareTo(other.amount);
    }

    @Override
    public String toString() {
        return Shown.grouped(amount);
    }
}
