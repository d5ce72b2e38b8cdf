package unitdesk.filing;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;

/**
 * A filing in a policy's history, with how it got there and what became of it.
 *
 * @param file the name of the file that it was exported to or imported from; empty if it was marked as filed
 * @param keyed the unit that it was made from, which knows factors and notes that no record holds
 * @param version the version identifier of that file, where it is known
 * @param reason what the bureau said of it, or empty
 */
public record Sent(
        Filing filing,
        Status status,
        Source source,
        LocalDate date,
        String file,
        Optional<Unit> keyed,
        String version,
        String reason) {
    /** A rejected filing stays on record, and counts for nothing. */
    public enum Status {
        EXPORTED,
        ACCEPTED,
        REJECTED
    }

    /** How a filing entered the history. */
    public enum Source {
        EXPORT,
        IMPORT,
        MARKED
    }

    public Sent(Filing filing, Status status, Source source, LocalDate date, String file, Optional<Unit> keyed) {
        this(filing, status, source, date, file, keyed, "", "");
    }

    /** Whether the bureau holds it, as far as is known. */
    @Internal
    public boolean stands() {
        return status != Status.REJECTED;
    }

    /** "WC1 1-1-E". */
    @Internal
    public String name() {
        return filing.link().policyNumber() + " " + filing.label();
    }

    @Internal
    public Sent answered(Status answer, String why) {
        return new Sent(filing, answer, source, date, file, keyed, version, why);
    }

    Sent with(Filing other) {
        return new Sent(other, status, source, date, file, keyed, version, reason);
    }

    Sent with(Unit unit) {
        return new Sent(filing, status, source, date, file, Optional.of(unit), version, reason);
    }
}
