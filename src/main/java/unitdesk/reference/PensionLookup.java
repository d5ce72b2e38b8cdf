package unitdesk.reference;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Internal;
import unitdesk.unit.Kinds;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/**
 * A place in one of the bureau's pension tables, which UnitDesk does not have.
 *
 * @param age the age at valuation for a worker, parent or sibling; for a spouse, at the death
 * @param ageAtValuation for a spouse, the age reached since
 */
public record PensionLookup(State state, String table, int age, Optional<Integer> ageAtValuation) {
    /** Its two ages are those of the worker and of the survivor, both at valuation. */
    @Internal
    public static final String SURVIVORSHIP = "USL&HW-IV";

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String ROW = "Factor";
    private static final Field<State> STATE = FIELDS.required(ROW, "state", "State", Kinds.STATE, "PA or DE.");
    private static final Field<String> TABLE = FIELDS.required(
            ROW,
            "table",
            "Table",
            Kinds.FREE_TEXT,
            "I-A, II-A, III-M-A, III-F-A, USL&HW, USL&HW dependents, USL&HW remarriage or USL&HW-IV.");
    private static final Field<Integer> AGE = FIELDS.required(
            ROW,
            "age",
            "Age",
            Kinds.WHOLE_NUMBER,
            "The age at valuation of a worker, parent or sibling; a spouse's at the death.");
    private static final Field<Integer> AGE_AT_VALUATION = FIELDS.optional(
            ROW,
            "ageAtValuation",
            "Age at valuation",
            Kinds.WHOLE_NUMBER,
            "For a spouse or survivor. Empty makes the factor serve every valuation.");
    private static final Field<BigDecimal> FACTOR =
            FIELDS.required(ROW, "factor", "Factor", Kinds.FACTOR, "The table's value.");
    static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(AGE, TABLE, STATE, AGE_AT_VALUATION));

    /** The row of the carrier's list that remembers a factor for this place. */
    public Values rowWith(BigDecimal factor) {
        Values row = COLUMNS.form()
                .blank()
                .with(STATE, state)
                .with(TABLE, table)
                .with(AGE, age)
                .with(FACTOR, factor);
        return ageAtValuation
                .map(reached -> row.with(AGE_AT_VALUATION, reached))
                .orElse(row);
    }

    /** A row for this very valuation comes before one that serves all. */
    Optional<BigDecimal> in(List<Values> rows) {
        return rows.stream()
                .filter(row -> row.is(STATE, state)
                        && row.is(AGE, age)
                        && Table.plain(row.require(TABLE)).equals(Table.plain(table)))
                .filter(row ->
                        !row.has(AGE_AT_VALUATION) || row.get(AGE_AT_VALUATION).equals(ageAtValuation))
                .max(Comparator.comparing(row -> row.has(AGE_AT_VALUATION)))
                .map(row -> row.require(FACTOR));
    }

    @Override
    public String toString() {
        return "Table " + table + ", age " + age
                + ageAtValuation
                        .map(reached -> table.equals(SURVIVORSHIP)
                                ? " for the worker and " + reached + " for the survivor"
                                : " at the death and " + reached + " at valuation")
                        .orElse("");
    }
}
