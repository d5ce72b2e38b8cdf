package unitdesk.filing;

import java.util.Locale;
import java.util.Optional;
import unitdesk.unit.ReportLevel;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.WcstatRecord;

/** A report's level, and which correction of that level it is. The original is correction zero. */
public record ReportNumber(ReportLevel level, int sequence) implements Comparable<ReportNumber> {
    private static final int RADIX = 36;
    /** The sequence runs 1 to 9, then A to Z, and stays at Z. */
    public static final int LAST_SEQUENCE = RADIX - 1;

    static Optional<ReportNumber> read(WcstatRecord record) {
        int level = "123456789A".indexOf(record.get(Layout.slot(record.type(), "level"))) + 1;
        int sequence = Character.digit(
                record.get(Layout.slot(record.type(), "sequence")).charAt(0), RADIX);
        return level > 0 && sequence >= 0
                ? Optional.of(new ReportNumber(new ReportLevel(level), sequence))
                : Optional.empty();
    }

    public boolean isCorrection() {
        return sequence > 0;
    }

    public ReportNumber next() {
        return new ReportNumber(level, Math.min(sequence + 1, LAST_SEQUENCE));
    }

    String sequenceCode() {
        return Integer.toString(sequence, RADIX).toUpperCase(Locale.ROOT);
    }

    @Override
    public int compareTo(ReportNumber other) {
        return level.equals(other.level) ? Integer.compare(sequence, other.sequence) : level.compareTo(other.level);
    }

    @Override
    public String toString() {
        return level.code() + "-" + sequenceCode();
    }
}
