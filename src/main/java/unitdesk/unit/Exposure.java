package unitdesk.unit;

import java.math.BigDecimal;

/** One exposure row: a class with its payroll, or a statistical code with its factor or amount. Record 4. */
public record Exposure(Values values) implements Keyed<Exposure> {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String ROW = "Exposure";

    public static final Field<ClassCode> CLASS = FIELDS.required(
            ROW,
            "class",
            "Class",
            Kinds.CLASS,
            "A class, or the statistical code of a credit or charge. Type the number or part of the name.");
    public static final Field<BigDecimal> EXPOSURE = FIELDS.optional(
            ROW,
            "exposure",
            "Exposure",
            Kinds.QUANTITY,
            "Payroll in whole dollars, or a number of persons or units to the tenth.");
    public static final Field<BigDecimal> RATE = FIELDS.optional(
            ROW,
            "rate",
            "Rate",
            Kinds.FACTOR,
            "A class's rate per $100 of payroll or per person; or a factor, such as 0.05 or 5%.");
    public static final Field<Dollars> MINIMUM = FIELDS.optional(
            ROW, "minimum", "Minimum", Kinds.AMOUNT, "The minimum premium. The row charges the balance up to it.");
    public static final Field<Dollars> PREMIUM = FIELDS.optional(
            ROW,
            "premium",
            "Premium",
            Kinds.AMOUNT,
            "Computed, unless you key the amount that was charged. Credits have no sign.");
    public static final Field<String> COVERAGE = FIELDS.optional(
            ROW,
            "coverage",
            "Coverage",
            Kinds.code("exposure_coverage_act", 2),
            "The act that covers the exposure: 01 for the state act, 02 for USL&HW.");
    public static final Field<Boolean> NON_RATABLE = FIELDS.preset(
            ROW,
            "nonRatable",
            "Non-ratable",
            Kinds.YES_NO,
            false,
            "Increased limits on the non-ratable premium, which the mod does not touch.");
    public static final Field<BigDecimal> ROUNDED_RATE = FIELDS.optional(
            "",
            "roundedRate",
            "Rounded rate",
            Kinds.FACTOR,
            "The factor as a WCSTAT file gave it. While the rate equals it, the rate counts as rounded.");
    public static final Field<Graduation> GRADUATION = FIELDS.optional(
            "",
            "graduation",
            "Discount table",
            Kinds.GRADUATION,
            "The layers that give the premium discount on a row with no rate.");

    public static final Form FORM = FIELDS.build();
    public static final Exposure BLANK = new Exposure(FORM.blank());

    public static final String STATISTICAL = "00";
    public static final String STATE_ACT = "01";
    public static final String LONGSHORE = "02";

    public static Exposure of(ClassCode code) {
        return BLANK.with(CLASS, code);
    }

    @Override
    public Exposure with(Values values) {
        return new Exposure(values);
    }

    /** Whether the rate came from a file, which holds only three decimals of the factor that was charged. */
    public boolean hasRoundedRate() {
        return get(RATE)
                .flatMap(rate -> get(ROUNDED_RATE).filter(read -> read.compareTo(rate) == 0))
                .isPresent();
    }
}
