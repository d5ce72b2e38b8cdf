package unitdesk.reserve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import unitdesk.unit.Shown;

/** A weekly benefit, to the cent, and how it came about. */
record Weekly(BigDecimal amount, String source) {
    Weekly {
        amount = amount.setScale(2, RoundingMode.HALF_UP);
    }

    static Weekly keyed(BigDecimal amount) {
        return new Weekly(amount, "as keyed");
    }

    static Weekly share(BigDecimal percent, BigDecimal wage) {
        return new Weekly(
                wage.multiply(percent).movePointLeft(2),
                percent.stripTrailingZeros().toPlainString() + "% of " + Shown.grouped(wage));
    }

    @Override
    public String toString() {
        return Shown.grouped(amount) + " (" + source + ")";
    }
}
