package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.Exposure;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/** Records, each as often as it was added. */
final class Multiset {
    private final Map<WcstatRecord, List<WcstatRecord>> byMeaning = new HashMap<>();

    Multiset(List<WcstatRecord> records) {
        records.forEach(this::add);
    }

    void add(WcstatRecord record) {
        alike(record).add(record);
    }

    boolean remove(WcstatRecord record) {
        return alike(record).remove(record);
    }

    /**
     * Removes and gives a record that says what a filed one does. A statistical code that was filed without its factor
     * has not changed by getting one, as long as its amount is the same.
     */
    Optional<WcstatRecord> take(WcstatRecord filed) {
        List<WcstatRecord> alike = alike(filed);
        boolean withoutFactor = filed.type() == RecordType.EXPOSURE
                && Stream.of(Exposure.RATE, Exposure.EXPOSURE)
                        .allMatch(field -> filed.number(field.key()).equals(Optional.of(0L)));
        Optional<WcstatRecord> match = Optional.empty();
        if (alike.contains(filed)) {
            match = Optional.of(filed);
        } else if (withoutFactor) {
            match = alike.stream().findFirst();
        }
        match.ifPresent(alike::remove);
        return match;
    }

    private List<WcstatRecord> alike(WcstatRecord record) {
        WcstatRecord meaning = record.type() == RecordType.EXPOSURE ? record.with(Exposure.RATE.key(), "") : record;
        return byMeaning.computeIfAbsent(meaning, key -> new ArrayList<>());
    }
}
