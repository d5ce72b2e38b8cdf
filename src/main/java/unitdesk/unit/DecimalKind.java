package unitdesk.unit;

import java.math.BigDecimal;

/** A kind whose values keep their decimal places. */
interface DecimalKind extends Kind<BigDecimal> {
    @Override
    default String canonical(BigDecimal value) {
        return value.toPlainString();
    }

    @Override
    default String show(BigDecimal value, CodeLists lists) {
        return Shown.grouped(value);
    }

    @Override
    default boolean isFigure() {
        return true;
    }
}
