package unitdesk.wcstat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import unitdesk.unit.Place;

class LayoutTest {
    @ParameterizedTest
    @EnumSource(RecordType.class)
    void slotsCoverEveryPositionOnce(RecordType type) {
        int next = 1;
        for (Slot slot : Layout.slots(type)) {
            assertThat(slot.start()).as(slot.name()).isEqualTo(next);
            next = slot.end() + 1;
        }
        assertThat(next).isEqualTo(251);
        assertThat(RecordType.of(WcstatRecord.blank(type).text())).contains(type);
    }

    @ParameterizedTest
    @EnumSource(names = {"HEADER", "NAME", "ADDRESS", "EXPOSURE", "LOSS"})
    void everySlotThatTheBureausUseHasAFieldOrIsWorkedOut(RecordType type) {
        Set<String> known = new HashSet<>(
                Set.of("recordType", "sequence", "correctionType", "unitFormat", "splitPeriod", "updateType"));
        Stream.of(Place.Part.values()).forEach(part -> part.form().fields().forEach(field -> known.add(field.key())));
        assertThat(Layout.slots(type))
                .filteredOn(Slot::used)
                .allMatch(slot -> known.contains(slot.key().replace("previous.", "")));
    }

    @Test
    void aValueThatDoesNotFitIsNeverCut() {
        assertThatThrownBy(() -> WcstatRecord.blank(RecordType.LOSS).with("claimNumber", "1234567890123"))
                .hasMessageContainingAll("Claim Number", "61-72", "13 characters");
        assertThatThrownBy(() -> WcstatRecord.blank(RecordType.NAME).with("name", "A\tB"))
                .hasMessageContaining("cannot hold");
    }
}
