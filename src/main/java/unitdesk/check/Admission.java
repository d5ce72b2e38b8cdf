package unitdesk.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Picture;
import unitdesk.filing.ReportNumber;
import unitdesk.filing.Revision;
import unitdesk.unit.ReportLevel;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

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

    /** Files may come in any order, so a new filing must fit both those numbered before it and those after. */
    public static Admission of(Filing filing, History history) {
        if (!filing.isLegible()) {
            return conflict(List.of(
                    "A record has something else where a number belongs, so it cannot be what the bureau holds."));
        }
        List<Filing> namesakes = history.filings().stream()
                .filter(other -> other.number().equals(filing.number()))
                .toList();
        if (namesakes.stream().anyMatch(other -> differences(other, filing).isEmpty())) {
            return new Admission(Outcome.KNOWN, List.of());
        }
        if (!namesakes.isEmpty() && filing.number().sequence() < ReportNumber.LAST_SEQUENCE) {
            return conflict(List.of("The history has another report " + filing.number() + ". "
                    + differences(namesakes.get(0), filing).orElseThrow()));
        }
        List<String> conflicts = new ArrayList<>(mismatches(history.with(filing)));
        conflicts.removeAll(mismatches(history));
        return conflicts.isEmpty() ? new Admission(Outcome.NEW, List.of()) : conflict(conflicts);
    }

    /** The order of a report's rows and claims means nothing. */
    private static List<WcstatRecord> inAnyOrder(Filing filing) {
        return filing.records().stream()
                .sorted(Comparator.comparing(WcstatRecord::type)
                        .thenComparing(Filing::isPrevious)
                        .thenComparing(
                                record -> record.type() == RecordType.EXPOSURE || record.type() == RecordType.LOSS
                                        ? Revision.identity(record)
                                        : "")
                        .thenComparing(WcstatRecord::text))
                .toList();
    }

    private static Admission conflict(List<String> conflicts) {
        return new Admission(Outcome.CONFLICT, conflicts);
    }

    private static Optional<String> differences(Filing known, Filing read) {
        if (known.records().size() != read.records().size()) {
            return Optional.of("It has " + known.records().size() + " records, and this one has "
                    + read.records().size() + ".");
        }
        List<WcstatRecord> ours = inAnyOrder(known);
        List<WcstatRecord> theirs = inAnyOrder(read);
        for (int index = 0; index < ours.size(); index++) {
            WcstatRecord one = ours.get(index);
            WcstatRecord other = theirs.get(index);
            if (one.type() != other.type() || Filing.isPrevious(one) != Filing.isPrevious(other)) {
                return Optional.of("Line " + other.line() + " is another kind of record there.");
            }
            Optional<Slot> slot = Revision.differences(one, other).stream().findFirst();
            if (slot.isPresent()) {
                return Optional.of(
                        slot.get().name() + " is " + one.get(slot.get()).strip() + " there, and "
                                + other.get(slot.get()).strip() + " on line " + other.line() + ".");
            }
        }
        return Optional.empty();
    }

    /**
     * The previous records that repeat nothing filed before them. Numbers do not tell whether one level was corrected
     * before or after the next was filed, so a claim may repeat any record that a lower level ever had for it.
     */
    private static List<String> mismatches(History history) {
        List<String> mismatches = new ArrayList<>();
        for (Filing filing : history.inOrder()) {
            History before = history.before(filing.number());
            if (filing.whole() || !filing.number().equals(before.next(filing.level())) || !reaches(before, filing)) {
                continue;
            }
            Picture standing = before.partialPicture(filing.level());
            for (RecordType type : List.of(RecordType.EXPOSURE, RecordType.LOSS)) {
                Map<String, List<WcstatRecord>> candidates = Revision.byIdentity(Stream.concat(
                                standing.records(type).stream(),
                                before.filings().stream()
                                        .filter(earlier -> earlier.level().compareTo(filing.level()) < 0)
                                        .flatMap(earlier -> earlier.revised(type).stream()))
                        .toList());
                for (WcstatRecord previous : filing.previous(type)) {
                    RecordChecks.mismatch(previous, Revision.take(previous, candidates), true)
                            .ifPresent(words -> mismatches.add("Report " + filing.label() + ": " + words));
                }
            }
        }
        return mismatches;
    }

    /** Whether the filings at hand lead up to this one with no level between them that could be missing. */
    private static boolean reaches(History before, Filing filing) {
        List<ReportLevel> levels = before.with(filing).levels();
        return before.missing(filing.level()).isEmpty()
                && levels.get(levels.size() - 1).number() - levels.get(0).number() == levels.size() - 1;
    }
}
