package unitdesk.premium;

import java.util.List;

/** How one line of the algorithm gets its value. {@link Formulas} makes them. */
sealed interface Formula permits Given, Total, OnRows, Modified, Rated, Furlough {
    /** The formula in the bureau's notation, such as "[(36) + (38)] × (43)". */
    String derivation();

    /** Computes the line from earlier ones, and enters its rows' premiums in the pass. */
    Figure evaluate(Pass pass, int line);

    /** The steps with this pass's numbers. */
    List<String> explain(Pass pass, int line);
}
