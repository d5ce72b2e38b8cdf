package unitdesk.check;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.Shown;

/** How many findings of each severity are still open. */
public record Tally(int errors, int warnings, int inquiries) {
    public static final Tally NONE = new Tally(0, 0, 0);

    public static Tally of(Collection<Finding> findings) {
        return findings.stream()
                .filter(Finding::isOpen)
                .map(Finding::severity)
                .map(Tally::of)
                .reduce(NONE, Tally::plus);
    }

    public static Tally of(Severity severity) {
        return new Tally(
                severity == Severity.ERROR ? 1 : 0,
                severity == Severity.WARNING ? 1 : 0,
                severity == Severity.INQUIRY ? 1 : 0);
    }

    public Tally plus(Tally other) {
        return new Tally(errors + other.errors, warnings + other.warnings, inquiries + other.inquiries);
    }

    public int count(Severity severity) {
        return switch (severity) {
            case ERROR -> errors;
            case WARNING -> warnings;
            case INQUIRY -> inquiries;
        };
    }

    public int total() {
        return errors + warnings + inquiries;
    }

    /** "2 errors, 1 inquiry". */
    @Override
    public String toString() {
        return total() == 0
                ? "no problems"
                : Stream.of(Severity.values())
                        .filter(severity -> count(severity) > 0)
                        .map(severity -> Shown.count(count(severity), severity.id()))
                        .collect(Collectors.joining(", "));
    }
}
