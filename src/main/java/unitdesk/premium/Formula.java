package unitdesk.premium;

import java.util.List;

/** How one line of the algorithm gets its value. {@link Formulas} makes them. */
sealed interface Formula permits KeyedInputs, Total, SumOfRows, ModifiedPremium, RatedPremium, Furlough {
    /** The formula in the bureau's notation, such as "[(36) + (38)] × (43)". */
    String derivation();

    /** Computes the line from earlier ones, and enters its rows' premiums in the calculation. */
    Figure evaluate(PeriodCalculation calculation, int line);

    /** The steps with this period's numbers. */
    List<String> explain(PeriodCalculation calculation, int line);
}
