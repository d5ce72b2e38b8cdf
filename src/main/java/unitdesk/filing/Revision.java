package unitdesk.filing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import unitdesk.unit.Exposure;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** How previous and revised records meet the records that stand. */
public final class Revision {
    private Revision() {}

    /** A record beside the one that it replaces. Either may be missing. */
    record Pair(Optional<WcstatRecord> previous, Optional<WcstatRecord> revised) {}

    /** What tells a record from its neighbours: the claim number, or the code with its period and coverage. */
    public static String identity(WcstatRecord record) {
        return record.type() == RecordType.LOSS
                ? Picture.claimNumber(record)
                : record.get(Exposure.CLASS.key()) + " " + record.splitPeriod() + " "
                        + record.get(Exposure.COVERAGE.key());
    }

    /** The slots in which two records differ, apart from their link data and update type. */
    public static List<Slot> differences(WcstatRecord one, WcstatRecord other) {
        WcstatRecord linked = other.withLinkOf(one);
        if (differOnlyInUpdateType(one, linked)) {
            return List.of();
        }
        return Layout.slots(one.type()).stream()
                .filter(slot -> !slot.key().isEmpty() && !slot.key().equals(Filing.UPDATE_TYPE))
                .filter(slot -> !one.agreesWith(linked, slot.key()))
                .toList();
    }

    /** Nearly every previous record is its counterpart's very text, which is far quicker to tell than slot by slot. */
    private static boolean differOnlyInUpdateType(WcstatRecord one, WcstatRecord other) {
        int after = Layout.find(one.type(), Filing.UPDATE_TYPE).map(Slot::end).orElse(0);
        return one.text().regionMatches(0, other.text(), 0, Math.max(0, after - 1))
                && one.text().regionMatches(after, other.text(), after, Layout.RECORD_LENGTH - after);
    }

    /** The filed record that a previous record refers to: an equal one, or else the most similar one of the same claim or class. */
    private static Optional<WcstatRecord> counterpart(WcstatRecord previous, List<WcstatRecord> candidates) {
        String identity = identity(previous);
        return candidates.stream()
                .filter(record -> identity(record).equals(identity))
                .min(Comparator.comparing(
                        record -> differences(previous, record).size()));
    }

    /** A filing's records of one type, each P beside its R. */
    static List<Pair> pairs(Filing filing, RecordType type) {
        Map<String, List<WcstatRecord>> revised = byIdentity(filing.revised(type));
        List<Pair> pairs = new ArrayList<>();
        for (WcstatRecord previous : filing.previous(type)) {
            List<WcstatRecord> candidates = revised.getOrDefault(identity(previous), new ArrayList<>());
            Optional<WcstatRecord> partner = counterpart(previous, candidates);
            partner.ifPresent(candidates::remove);
            pairs.add(new Pair(Optional.of(previous), partner));
        }
        for (WcstatRecord record : filing.revised(type)) {
            if (revised.getOrDefault(identity(record), new ArrayList<>()).remove(record)) {
                pairs.add(new Pair(Optional.empty(), Optional.of(record)));
            }
        }
        return pairs;
    }

    /** A revised record takes the place of the one that it revises, so the order stays as it was keyed. */
    static List<WcstatRecord> apply(List<WcstatRecord> standing, Filing filing, RecordType type) {
        if (standing.isEmpty()) {
            return filing.revised(type);
        }
        Map<String, List<WcstatRecord>> untouched = byIdentity(standing);
        Map<WcstatRecord, Deque<Optional<WcstatRecord>>> replacements = new HashMap<>();
        List<WcstatRecord> added = new ArrayList<>();
        for (Pair pair : pairs(filing, type)) {
            // A claim stands once, so a revised claim replaces its namesake even without a previous record.
            Optional<WcstatRecord> old = pair.previous()
                    .or(() -> pair.revised().filter(record -> type == RecordType.LOSS))
                    .flatMap(record -> take(record, untouched));
            if (old.isPresent()) {
                replacements
                        .computeIfAbsent(old.get(), record -> new ArrayDeque<>())
                        .add(pair.revised());
            } else {
                pair.revised().ifPresent(added::add);
            }
        }
        List<WcstatRecord> result = new ArrayList<>();
        for (WcstatRecord record : standing) {
            Deque<Optional<WcstatRecord>> waiting = replacements.get(record);
            (waiting == null || waiting.isEmpty() ? Optional.of(record) : waiting.remove()).ifPresent(result::add);
        }
        result.addAll(added);
        return result;
    }

    /** Removes a record's counterpart from those still standing, and gives it. */
    public static Optional<WcstatRecord> take(WcstatRecord record, Map<String, List<WcstatRecord>> standing) {
        List<WcstatRecord> candidates = standing.getOrDefault(identity(record), new ArrayList<>());
        Optional<WcstatRecord> found = counterpart(record, candidates);
        found.ifPresent(candidates::remove);
        return found;
    }

    /** The records in lists by their identity, which the caller may change. */
    public static Map<String, List<WcstatRecord>> byIdentity(List<WcstatRecord> records) {
        return records.stream()
                .collect(Collectors.groupingBy(Revision::identity, Collectors.toCollection(ArrayList::new)));
    }
}
