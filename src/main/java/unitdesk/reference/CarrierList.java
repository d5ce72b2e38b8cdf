package unitdesk.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** The lists that a carrier may keep. Each is optional, and the checks that need one are silent without it. */
public enum CarrierList {
    POLICIES("Policies", "Fills a new unit's header, and checks its link data and classes."),
    LOSS_COSTS("Loss costs", "With the multiplier, fills and checks each class's rate."),
    MULTIPLIERS(
            "Multipliers",
            "The carrier's loss cost multiplier from each date on, and whether its rates keep 2 decimals or 3."),
    DISCOUNTS("Premium discount", "Each factor applies to the standard premium above its amount, up to the next."),
    ASSESSMENTS("Assessment factors", "The Pennsylvania employer assessment factor, from each date on."),
    PENSION_FACTORS("Pension factors", "The bureau's pension tables, as far as you have keyed or imported them.");

    private static final String ROW = "Row";

    private final String title;
    private final String purpose;

    CarrierList(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    public String purpose() {
        return purpose;
    }

    public Columns columns() {
        return switch (this) {
            case POLICIES -> Policy.COLUMNS;
            case LOSS_COSTS -> LossCosts.COLUMNS;
            case MULTIPLIERS -> Multipliers.COLUMNS;
            case DISCOUNTS -> Discounts.COLUMNS;
            case ASSESSMENTS -> Assessments.COLUMNS;
            case PENSION_FACTORS -> PensionLookup.COLUMNS;
        };
    }

    private static Field<LocalDate> effective(Form.Builder fields) {
        return fields.required(ROW, "effective", "Effective date", Kinds.DATE, "The first day that it applies to.");
    }

    static final class LossCosts {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required(ROW, "state", "State", Kinds.STATE, "PA or DE.");
        static final Field<LocalDate> EFFECTIVE = effective(FIELDS);
        static final Field<ClassCode> CLASS =
                FIELDS.required(ROW, "class", "Class", Kinds.CLASS, "The class or loading.");
        static final Field<BigDecimal> LOSS_COST = FIELDS.required(
                ROW, "lossCost", "Loss cost", Kinds.FACTOR, "The bureau's loss cost, before the multiplier.");
        static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(CLASS, STATE, EFFECTIVE));

        private LossCosts() {}
    }

    static final class Multipliers {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required(ROW, "state", "State", Kinds.STATE, "PA or DE.");
        static final Field<LocalDate> EFFECTIVE = effective(FIELDS);
        static final Field<BigDecimal> MULTIPLIER = FIELDS.required(
                ROW, "multiplier", "Multiplier", Kinds.FACTOR, "The multiplier that the carrier filed.");
        static final Field<Integer> DECIMALS = FIELDS.preset(
                ROW,
                "rateDecimals",
                "Decimals of a rate",
                Kinds.choice(List.of(2, 3), places -> new Code(places.toString(), "")),
                2,
                "2 or 3: what loss cost times multiplier is rounded to. Loss costs may have three decimals from 04/01/2026.");
        static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(EFFECTIVE, STATE));

        private Multipliers() {}
    }

    static final class Discounts {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required(ROW, "state", "State", Kinds.STATE, "PA or DE.");
        static final Field<Dollars> OVER =
                FIELDS.required(ROW, "over", "Premium over", Kinds.AMOUNT, "Where the layer begins.");
        static final Field<BigDecimal> DISCOUNT =
                FIELDS.required(ROW, "discount", "Discount", Kinds.FACTOR, "A factor, such as 0.091 or 9.1%.");
        static final Columns COLUMNS =
                new Columns(FIELDS.build(), List.of(OVER, STATE), row -> belowOne(row, DISCOUNT));

        private Discounts() {}
    }

    static final class Assessments {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<LocalDate> EFFECTIVE = effective(FIELDS);
        static final Field<BigDecimal> FACTOR =
                FIELDS.required(ROW, "factor", "Factor", Kinds.FACTOR, "A factor, such as 0.0241 or 2.41%.");
        static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(EFFECTIVE), row -> belowOne(row, FACTOR));

        private Assessments() {}
    }

    private static Optional<String> belowOne(Values row, Field<BigDecimal> factor) {
        return row.get(factor)
                .filter(value -> value.compareTo(BigDecimal.ONE) >= 0)
                .map(value ->
                        factor.label() + " " + value + " is 100% or more. For a percentage, write " + value + "%.");
    }
}
