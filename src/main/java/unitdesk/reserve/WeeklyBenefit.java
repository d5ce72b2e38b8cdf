package unitdesk.reserve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import unitdesk.unit.Shown;

/** A weekly benefit, to the cent, and how it came about. */
record WeeklyBenefit(BigDecimal amount, String source) {
    WeeklyBenefit {
        amount = amount.setScale(2, RoundingMode.HALF_UP);
    }

    static WeeklyBenefit keyed(BigDecimal amount) {
        return new WeeklyBenefit(amount, "as keyed");
    }

    static WeeklyBenefit share(BigDecimal percent, BigDecimal wage) {
        return new WeeklyBenefit(
                wage.multiply(percent).movePointLeft(2),
                percent.stripTrailingZeros().toPlainString() + "% of " + Shown.grouped(wage));
    }

    @Override
    public String toString() {
        return Shown.grouped(amount) + " (" + source + ")";
    }
}
