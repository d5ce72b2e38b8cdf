package unitdesk.unit;

import java.time.LocalDate;

/** Reads typed text. The form, the unit file and imported tables all go through it. */
public record Parser(CodeLists lists, LocalDate today) {
    private static final int YEARS_AHEAD = 5;

    /** Never fails: text that is not a value of the field's kind is kept, with the cause. */
    public <T> Entry<T> parse(Field<T> field, String text) {
        String trimmed = text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        if (trimmed.isEmpty()) {
            return new Entry.Blank<>(text);
        }
        try {
            return new Entry.Valid<>(text, field.kind().parse(trimmed, this));
        } catch (Unparsable e) {
            return new Entry.Invalid<>(text, e.reason());
        }
    }

    /** A two-digit year is the latest one that is at most five years ahead. */
    public int fullYear(int twoDigits) {
        int latest = today.getYear() + YEARS_AHEAD;
        return latest - Math.floorMod(latest - twoDigits, 100);
    }
}
