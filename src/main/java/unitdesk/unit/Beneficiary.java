package unitdesk.unit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Someone who draws a pension: the disabled worker, or a dependent of one who died. */
public record Beneficiary(Values values) implements Keyed<Beneficiary> {
    /** Who they are to the worker. */
    public enum Relation {
        WORKER,
        SPOUSE,
        CHILD,
        PARENT,
        SIBLING
    }

    /** The pension tables and the case report know two sexes. */
    public static final Kind<String> SEXES =
            Kinds.choice(List.of("M", "F"), sex -> new Code(sex, sex.equals("M") ? "Male" : "Female"));

    @Internal
    public static final int ADULT_AGE = 18;

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String PERSON = "Beneficiary";

    public static final Field<Relation> RELATION = FIELDS.required(
            PERSON, "relation", "Relation", Kinds.named(Relation.class), "Worker, spouse, child, parent or sibling.");
    public static final Field<LocalDate> BORN =
            FIELDS.required(PERSON, "born", "Born", Kinds.DATE, "The date of birth.");
    public static final Field<BigDecimal> FACTOR = FIELDS.optional(
            PERSON,
            "factor",
            "Pension factor",
            Kinds.FACTOR,
            "The present value of $1 a year for life, from the bureau's table.");
    public static final Field<BigDecimal> REMARRIAGE_FACTOR = FIELDS.optional(
            PERSON,
            "remarriageFactor",
            "Remarriage factor",
            Kinds.FACTOR,
            "The present value of the remarriage lump sum, from the bureau's table.");
    public static final Field<String> SEX = FIELDS.optional(
            PERSON,
            "sex",
            "Sex",
            SEXES,
            "It chooses the pension table of a worker, parent or sibling, and tells a widow from a widower.");
    public static final Field<LocalDate> UNTIL = FIELDS.optional(
            PERSON,
            "until",
            "Paid until",
            Kinds.DATE,
            "Empty means the 18th birthday for a child or a sibling under 18, and life for anyone else. A student is paid to 23.");
    public static final Field<BigDecimal> PERCENT = FIELDS.optional(
            PERSON,
            "percent",
            "% of wage",
            Kinds.PERCENT,
            "This person's own share of the wage. In Pennsylvania, empty means the statute's.");
    public static final Field<BigDecimal> WEEKLY_BENEFIT = FIELDS.optional(
            PERSON,
            "weeklyBenefit",
            "Weekly benefit",
            Kinds.QUANTITY,
            "In place of the share of the wage, as where the state's maximum applies.");

    public static final Form FORM = FIELDS.build();

    @Override
    public Beneficiary with(Values values) {
        return new Beneficiary(values);
    }

    /** Whether their benefit ends with their minority. */
    public boolean isMinor() {
        return is(RELATION, Relation.CHILD) || is(RELATION, Relation.SIBLING);
    }
}
