package unitdesk.unit;

import java.time.LocalDate;
import java.util.List;

/** Which yearly valuation of a policy a report is, from 1 to 10. */
public record ReportLevel(int number) implements Comparable<ReportLevel> {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    public static final ReportLevel FIRST = new ReportLevel(1);
    public static final ReportLevel LAST = new ReportLevel(10);

    public ReportLevel {
        if (number < 1 || number > 10) {
            throw new IllegalArgumentException("A report level is 1 to 10");
        }
    }

    public boolean isFirst() {
        return number == 1;
    }

    /** The one character that records carry: 1 to 9, then A. */
    public String code() {
        return number == 10 ? "A" : Integer.toString(number);
    }

    /** Level 1 is valued 18 months after the policy's month begins, and each later level a year on. */
    public LocalDate valuedOn(LocalDate policyEffective) {
        return policyEffective.withDayOfMonth(1).plusMonths(18 + 12L * (number - 1));
    }

    public LocalDate dueOn(LocalDate policyEffective) {
        return valuedOn(policyEffective).plusMonths(2);
    }

    @Override
    public int compareTo(ReportLevel other) {
        return Integer.compare(number, other.number);
    }

    @Override
    public String toString() {
        return ORDINALS.get(number - 1) + " report";
    }
}
