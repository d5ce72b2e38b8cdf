package unitdesk.filing;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.unit.Unit;

/**
 * A filing in a policy's history, with how it got there and what became of it.
 *
 * @param file the name of the file that it was exported to or imported from; empty if it was marked as filed
 * @param keyed the unit that it was made from, which knows factors and notes that no record holds
 */
public record Sent(Filing filing, Status status, Source source, LocalDate date, String file, Optional<Unit> keyed) {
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

    boolean stands() {
        return status != Status.REJECTED;
    }

    Sent with(Status changed) {
        return new Sent(filing, changed, source, date, file, keyed);
    }
}
