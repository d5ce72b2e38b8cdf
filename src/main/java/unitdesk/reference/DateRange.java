package unitdesk.reference;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.unit.Shown;

/** The days from one date through another. Either end may be open. */
public record DateRange(Optional<LocalDate> from, Optional<LocalDate> to) {
    public boolean contains(LocalDate day) {
        return touches(day, day);
    }

    /** Whether any day from {@code first} through {@code last} is in the range. */
    public boolean touches(LocalDate first, LocalDate last) {
        return from.filter(last::isBefore).isEmpty()
                && to.filter(first::isAfter).isEmpty();
    }

    Optional<String> fault() {
        return from.flatMap(start -> to.filter(start::isAfter)).map(end -> "The last date is before the first.");
    }

    @Override
    public String toString() {
        return (from.map(day -> "from " + Shown.date(day)).orElse("")
                        + to.map(day -> " through " + Shown.date(day)).orElse(""))
                .strip();
    }
}
