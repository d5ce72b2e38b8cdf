package unitdesk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.ReportNumber;

/**
 * What becomes of a filing that is imported into a policy's history.
 *
 * @param conflicts why it cannot stand beside what is there
 */
public record Admission(Outcome outcome, List<String> conflicts) {
    /** A filing in conflict is never merged. */
    public enum Outcome {
        NEW,
        KNOWN,
        CONFLICT
    }

    /** Files may come in any order, so a new filing must fit both those that were sent before it and those after. */
    public static Admission of(Filing filing, History history) {
        if (!filing.isLegible()) {
            return conflict(List.of(
                    "A record has something else where a number belongs, so it cannot be what the bureau holds."));
        }
        if (history.find(filing).isPresent()) {
            return new Admission(Outcome.KNOWN, List.of());
        }
        Optional<Filing> namesake = history.filings().stream()
                .filter(other -> other.number().equals(filing.number()))
                .findFirst();
        if (namesake.isPresent() && filing.number().sequence() < ReportNumber.LAST_SEQUENCE) {
            return conflict(List.of("The history has another report " + filing.number() + ". "
                    + filing.differenceFrom(namesake.get()).orElseThrow()));
        }
        List<String> conflicts = new ArrayList<>(Chronology.mismatches(Chronology.of(history.with(filing))));
        if (!conflicts.isEmpty()) {
            conflicts.removeAll(Chronology.mismatches(Chronology.of(history)));
        }
        return conflicts.isEmpty() ? new Admission(Outcome.NEW, List.of()) : conflict(conflicts);
    }

    private static Admission conflict(List<String> conflicts) {
        return new Admission(Outcome.CONFLICT, conflicts);
    }
}
