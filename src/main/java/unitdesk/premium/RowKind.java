package unitdesk.premium;

import java.util.List;
import unitdesk.reference.Classification;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;

/** How an exposure row gets its premium, and so which of its cells are keyed. */
public enum RowKind {
    /** A class, or a row whose code is not known yet: exposure / 100 x rate. */
    PAYROLL,
    /** A non-ratable element on part of the payroll. */
    LOADING,
    /** Persons, units, person-weeks or seats, in tenths: exposure x rate. */
    COUNTED,
    /** The bureau rates these by a schedule, so the premium is keyed. */
    POPULATION,
    /** A factor on other lines, or a rate on the payroll total. */
    FACTOR,
    FLAT,
    MINIMUM,
    SHORT_RATE,
    FURLOUGH,
    NO_EXPOSURE;

    static RowKind of(Classification.Basis basis) {
        return switch (basis) {
            case PAYROLL -> PAYROLL;
            case PER_CAPITA, PER_UNIT -> COUNTED;
            case POPULATION -> POPULATION;
        };
    }

    static RowKind ofLine(int line) {
        return switch (line) {
            case 0 -> NO_EXPOSURE;
            case Lines.LIMITS_MINIMUM, Lines.POLICY_MINIMUM -> MINIMUM;
            case Lines.WAIVER, Lines.SUBJECT_PREMIUM, 57, Lines.EXPENSE_CONSTANT, 66 -> FLAT;
            case Lines.LOADING_PREMIUM -> LOADING;
            case 30, Lines.NON_RATABLE_PREMIUM -> COUNTED;
            case Lines.SHORT_RATE -> SHORT_RATE;
            case Lines.FURLOUGH -> FURLOUGH;
            default -> FACTOR;
        };
    }

    /** The cells that a person keys for such a row, in order. */
    public List<Field<?>> inputs() {
        return switch (this) {
            case PAYROLL, LOADING, COUNTED -> List.of(Exposure.EXPOSURE, Exposure.RATE);
            case POPULATION -> List.of(Exposure.EXPOSURE, Exposure.PREMIUM);
            case FACTOR -> List.of(Exposure.RATE);
            case FLAT -> List.of(Exposure.PREMIUM);
            case MINIMUM -> List.of(Exposure.MINIMUM);
            case FURLOUGH -> List.of(Exposure.EXPOSURE);
            case SHORT_RATE, NO_EXPOSURE -> List.of();
        };
    }

    /** Whether the premium is the exposure times the rate. */
    public boolean isRated() {
        return this == PAYROLL || this == LOADING || this == COUNTED;
    }

    /** Payroll is reported in whole dollars, and every other exposure in tenths. */
    public int exposureDecimals() {
        return this == COUNTED || this == POPULATION ? 1 : 0;
    }
}
