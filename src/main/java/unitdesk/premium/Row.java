package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import unitdesk.reference.Classification;
import unitdesk.reference.CodeTables;
import unitdesk.reference.StatisticalCode;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;

/**
 * An exposure row with its place in the algorithm.
 *
 * @param index its position among the period's rows
 * @param line the line that it enters, or zero for none
 * @param statistical its code's entry, unless it is a class
 */
public record Row(
        int index, Exposure keyed, RowKind kind, int line, Optional<StatisticalCode> statistical, boolean federal) {
    private static final BigDecimal MERIT_FACTOR = new BigDecimal("0.05");

    public static Row of(int index, Exposure keyed, CodeTables tables) {
        Optional<ClassCode> code = keyed.get(Exposure.CLASS);
        Optional<Classification> classification = code.flatMap(tables::classification);
        // A code in both tables, as 0994 is, is the class when it has an exposure.
        boolean exposed = keyed.get(Exposure.EXPOSURE)
                .filter(amount -> amount.signum() > 0)
                .isPresent();
        Optional<StatisticalCode> statistical =
                code.flatMap(tables::statistical).filter(found -> classification.isEmpty() || !exposed);
        if (statistical.isPresent()) {
            int line = statistical.get().line();
            boolean nonRatable = keyed.is(Exposure.NON_RATABLE, true);
            return new Row(
                    index, keyed, RowKind.ofLine(line), nonRatable ? nonRatableLine(line) : line, statistical, false);
        }
        return new Row(
                index,
                keyed,
                classification.map(found -> RowKind.of(found.basis())).orElse(RowKind.PAYROLL),
                Lines.CLASS_PREMIUM,
                Optional.empty(),
                classification.filter(Classification::federal).isPresent());
    }

    private static int nonRatableLine(int line) {
        return switch (line) {
            case Lines.INCREASED_LIMITS -> Lines.NON_RATABLE_LIMITS;
            case Lines.LIMITS_MINIMUM -> Lines.NON_RATABLE_MINIMUM;
            default -> line;
        };
    }

    public Optional<ClassCode> code() {
        return keyed.get(Exposure.CLASS);
    }

    /** Whether the row is a class, and its code is there. */
    public boolean isClass() {
        return statistical.isEmpty() && code().isPresent();
    }

    /** Whether the row is a class or a non-ratable element, which have exposure and may have claims. */
    public boolean isInsured() {
        return code().isPresent() && (kind.isRated() || kind == RowKind.POPULATION);
    }

    /** Whether the row is exposure under the USL&amp;HW act. */
    public boolean isFederalExposure() {
        return isInsured() && coverage().equals(Optional.of(Exposure.LONGSHORE));
    }

    public boolean isCredit() {
        return statistical.filter(StatisticalCode::credit).isPresent();
    }

    /** Lines 4 to 14 make up the premium that the mod multiplies. */
    public boolean isSubjectToMod() {
        return line >= Lines.CLASS_PREMIUM && line <= Lines.SUBJECT_PREMIUM;
    }

    /** Whether the row is increased limits or their minimum, which may be either ratable or not. */
    public boolean mayBeNonRatable() {
        return statistical
                .filter(code -> nonRatableLine(code.line()) != code.line())
                .isPresent();
    }

    /** The exposure, rounded as it is reported. */
    public Optional<BigDecimal> exposure() {
        return keyed.get(Exposure.EXPOSURE)
                .map(amount -> amount.setScale(kind.exposureDecimals(), RoundingMode.HALF_UP));
    }

    /** The rate or factor in use. A zero beside a statistical code's keyed amount means that it is not known. */
    public Optional<BigDecimal> rate() {
        if (!keyed.has(Exposure.RATE)) {
            return usualRate();
        }
        return keyed.get(Exposure.RATE)
                .filter(rate -> rate.signum() > 0 || kind.isRated() || !keyed.has(Exposure.PREMIUM));
    }

    /** What an empty rate means: the merit rating plan's 5%, and no adjustment for its neutral code. */
    public Optional<BigDecimal> usualRate() {
        return switch (line) {
            case Lines.MERIT_CREDIT, Lines.MERIT_DEBIT -> Optional.of(MERIT_FACTOR);
            case Lines.MERIT_NEUTRAL -> Optional.of(BigDecimal.ZERO);
            default -> Optional.empty();
        };
    }

    public Optional<String> coverage() {
        return keyed.has(Exposure.COVERAGE) ? keyed.get(Exposure.COVERAGE) : Optional.of(usualCoverage());
    }

    /** What an empty coverage means. */
    public String usualCoverage() {
        if (federal) {
            return Exposure.LONGSHORE;
        }
        return keyed.has(Exposure.EXPOSURE) ? Exposure.STATE_ACT : Exposure.STATISTICAL;
    }

    /** The row as a sentence names it: its code or, without one, its number. */
    String name() {
        return code().map(ClassCode::digits).orElse("row " + (index + 1));
    }

    Figure missing(Field<?> field) {
        return new Figure.Incomplete("the " + field.label().toLowerCase(Locale.ROOT) + " of " + name());
    }

    Row with(Exposure changed) {
        return new Row(index, changed, kind, line, statistical, federal);
    }
}
