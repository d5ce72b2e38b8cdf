package unitdesk.wcstat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import unitdesk.unit.Digits;

/** One record of 250 characters. Two records are equal if their text is, wherever they were read. */
public final class WcstatRecord {
    private static final Map<RecordType, WcstatRecord> BLANKS = new EnumMap<>(RecordType.class);

    static {
        for (RecordType type : RecordType.values()) {
            StringBuilder text = new StringBuilder();
            Layout.slots(type).forEach(slot -> text.append(slot.padded("")));
            int at = type == RecordType.TRANSMITTAL ? 0 : RecordType.LINK_WIDTH;
            String mark = type == RecordType.TRANSMITTAL ? RecordType.TRANSMITTAL_LABEL : type.code();
            BLANKS.put(
                    type,
                    new WcstatRecord(
                            type, text.replace(at, at + mark.length(), mark).toString(), 0));
        }
    }

    private final RecordType type;
    private final String text;
    private final int line;

    private WcstatRecord(RecordType type, String text, int line) {
        this.type = type;
        this.text = text;
        this.line = line;
    }

    /** A record with zeros in its numeric fields and blanks in the rest. */
    public static WcstatRecord blank(RecordType type) {
        return Objects.requireNonNull(BLANKS.get(type));
    }

    /** The record on a line of a file, whose trailing blanks may have been trimmed. */
    public static Optional<WcstatRecord> of(String text, int line) {
        if (text.length() > Layout.RECORD_LENGTH) {
            return Optional.empty();
        }
        String whole =
                text.length() == Layout.RECORD_LENGTH ? text : text + " ".repeat(Layout.RECORD_LENGTH - text.length());
        return RecordType.of(text).map(type -> new WcstatRecord(type, whole, line));
    }

    public RecordType type() {
        return type;
    }

    public String text() {
        return text;
    }

    /** The line of the file that it was read from, or zero. */
    public int line() {
        return line;
    }

    public String get(Slot slot) {
        return text.substring(slot.start() - 1, slot.end());
    }

    /** The text of the slot with this key, without the blanks around it. */
    public String get(String key) {
        return get(Layout.slot(type, key)).strip();
    }

    /** The slot's digits. Blanks count as zero; anything else is no number. */
    public Optional<Long> number(String key) {
        String digits = get(Layout.slot(type, key)).stripLeading();
        if (digits.isEmpty()) {
            return Optional.of(0L);
        }
        return Digits.only(digits) ? Optional.of(Long.parseLong(digits)) : Optional.empty();
    }

    public WcstatRecord with(String key, String value) {
        return with(Layout.slot(type, key), value);
    }

    public WcstatRecord with(Slot slot, String value) {
        return new WcstatRecord(
                type, text.substring(0, slot.start() - 1) + slot.padded(value) + text.substring(slot.end()), 0);
    }

    /** The first forty positions, which say whose record it is. */
    public String link() {
        return text.substring(0, RecordType.LINK_WIDTH);
    }

    public boolean hasLinkOf(WcstatRecord other) {
        return text.regionMatches(0, other.text, 0, RecordType.LINK_WIDTH);
    }

    public WcstatRecord withLinkOf(WcstatRecord other) {
        return hasLinkOf(other)
                ? this
                : new WcstatRecord(type, other.link() + text.substring(RecordType.LINK_WIDTH), line);
    }

    /** The slots that UnitDesk reads as numbers and that hold something else. */
    public List<Slot> illegible() {
        List<Slot> illegible = new ArrayList<>();
        for (Slot slot : Layout.slots(type)) {
            if (slot.numeric() && !slot.key().isEmpty() && !holdsNumber(slot)) {
                illegible.add(slot);
            }
        }
        return illegible;
    }

    private boolean holdsNumber(Slot slot) {
        int at = slot.start() - 1;
        while (at < slot.end() && text.charAt(at) == ' ') {
            at++;
        }
        while (at < slot.end() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at == slot.end();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WcstatRecord record && text.equals(record.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Whether another record has the same in a slot. Numbers are compared by their value. */
    public boolean agreesWith(WcstatRecord other, String key) {
        return Layout.slot(type(), key).numeric()
                ? number(key).equals(other.number(key))
                : get(key).equals(other.get(key));
    }

    /** The split period of an exposure record, counted from zero. */
    public int splitPeriod() {
        return number("splitPeriod").orElse(0L).intValue();
    }
}
