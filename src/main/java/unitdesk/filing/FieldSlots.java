package unitdesk.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Code;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Digits;
import unitdesk.unit.Dollars;
import unitdesk.unit.Entry;
import unitdesk.unit.Field;
import unitdesk.unit.Keyed;
import unitdesk.unit.Kinds;
import unitdesk.unit.Parser;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Values;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** Carries a field's value to and from the slot that has its key. */
public final class FieldSlots {
    private static final DateTimeFormatter YYMMDD = DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT);
    private static final List<RecordType> HEADER_RECORDS =
            List.of(RecordType.HEADER, RecordType.NAME, RecordType.ADDRESS);

    private FieldSlots() {}

    /** The record that holds a field of a unit, unless only the unit file does. */
    public static Optional<RecordType> recordOf(Place place) {
        List<RecordType> types = switch (place.part()) {
            case HEADER -> HEADER_RECORDS;
            case TOTALS -> List.of();
            case PERIOD, EXPOSURE -> List.of(RecordType.EXPOSURE);
            case CLAIM -> List.of(RecordType.LOSS);
        };
        for (RecordType type : types) {
            if (Layout.find(type, place.field().key()).isPresent()) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    public static Optional<Slot> slotOf(Place place) {
        return recordOf(place).map(type -> Layout.slot(type, place.field().key()));
    }

    /** What keeps a field out of its slot, as a sentence. */
    public static Optional<String> fault(Keyed<?> keyed, Field<?> field, Slot slot, Parser parser) {
        return keyed.complaint(field)
                .or(() -> keyed.get(field)
                        .flatMap(value -> misfit(slot, value, parser))
                        .map(misfit -> field.label() + " " + misfit + "."));
    }

    /** Why the slot cannot hold the value, in words that follow the value in a sentence. */
    public static Optional<String> misfit(Slot slot, Object value, Parser parser) {
        if (value instanceof LocalDate date && parser.fullYear(date.getYear() % 100) != date.getYear()) {
            return Optional.of("would be read as a day in " + parser.fullYear(date.getYear() % 100)
                    + ", since a record holds two digits of the year");
        }
        if (value instanceof Dollars dollars) {
            return misfit(slot, dollars.amount(), parser);
        }
        if (value instanceof BigDecimal number) {
            if (number.signum() < 0) {
                return Optional.of("is negative, and a record has no sign");
            }
            if (number.stripTrailingZeros().scale() > slot.decimals()) {
                return Optional.of("has more than the " + slot.decimals() + " decimals that the record holds");
            }
            return number.precision() - number.scale() <= slot.width() - slot.decimals()
                    ? Optional.empty()
                    : Optional.of("is more than the record holds, which is "
                            + Shown.grouped(new BigDecimal("9".repeat(slot.width())).movePointLeft(slot.decimals())));
        }
        return slot.misfit(spelled(slot, value, parser));
    }

    /** Writes every field that has a value and a slot in the record. */
    static WcstatRecord write(WcstatRecord record, Keyed<?> keyed, Parser parser) {
        WcstatRecord written = record;
        for (Field<?> field : keyed.values().form().fields()) {
            Optional<Slot> slot = Layout.find(record.type(), field.key());
            if (slot.isEmpty()) {
                continue;
            }
            Optional<String> complaint = keyed.complaint(field);
            if (complaint.isPresent()) {
                throw new BadInputException(complaint.get());
            }
            Optional<?> value = keyed.get(field);
            if (value.isPresent()) {
                written = write(written, slot.get(), value.get(), parser);
            }
        }
        return written;
    }

    static WcstatRecord write(WcstatRecord record, String key, Object value, Parser parser) {
        return write(record, Layout.slot(record.type(), key), value, parser);
    }

    private static WcstatRecord write(WcstatRecord record, Slot slot, Object value, Parser parser) {
        Optional<String> misfit = misfit(slot, value, parser);
        if (misfit.isPresent()) {
            throw new BadInputException(slot.name() + ": " + Shown.value(value) + " " + misfit.get() + ".");
        }
        return record.with(slot, spelled(slot, value, parser));
    }

    static String spelled(LocalDate date) {
        return YYMMDD.format(date);
    }

    private static String spelled(Slot slot, Object value, Parser parser) {
        if (value instanceof LocalDate date) {
            return spelled(date);
        }
        if (value instanceof BigDecimal number) {
            return number.movePointRight(slot.decimals()).toBigInteger().toString();
        }
        if (value instanceof Dollars dollars) {
            return dollars.amount().toPlainString();
        }
        if (value instanceof Boolean yes) {
            return yes ? "Y" : "N";
        }
        if (value instanceof State state) {
            return state.number();
        }
        if (value instanceof ReportLevel level) {
            return slot.numeric() ? Integer.toString(level.number()) : level.code();
        }
        String text = value.toString();
        // The one code that is keyed in letters and written in digits is a state.
        return slot.numeric() && !Digits.only(text)
                ? parser.lists().find(CodeLists.STATES, text).map(Code::alias).orElse(text)
                : text;
    }

    /** Fills in every field that has a slot in the record. */
    static Values read(WcstatRecord record, Values into, Parser parser) {
        Values values = into;
        for (Field<?> field : into.form().fields()) {
            values = readInto(values, record, field, parser);
        }
        return values;
    }

    private static <T> Values readInto(Values values, WcstatRecord record, Field<T> field, Parser parser) {
        return Layout.find(record.type(), field.key())
                .map(slot -> read(record, slot, field, parser))
                .filter(entry -> !(entry instanceof Entry.Blank<T>))
                .map(entry -> values.withEntry(field, entry))
                .orElse(values);
    }

    /** A value that is the field's preset, or a zero that stands for "none", comes back as an empty entry. */
    static <T> Entry<T> read(WcstatRecord record, Slot slot, Field<T> field, Parser parser) {
        String found = record.get(slot);
        String text = slot.numeric() ? found.stripLeading() : found.strip();
        boolean isDate = field.kind().equals(Kinds.DATE);
        boolean zeroMeansNone = isDate || field.kind().equals(Kinds.FEIN);
        if (text.isEmpty() || (zeroMeansNone && text.chars().allMatch(digit -> digit == '0'))) {
            return new Entry.Blank<>("");
        }
        if (slot.numeric() && (!Digits.only(text) || (isDate && text.length() != slot.width()))) {
            return illegible(slot, found, isDate ? "a date" : "a number");
        }
        if (isDate) {
            text = parser.fullYear(Integer.parseInt(text.substring(0, 2))) + "-" + text.substring(2, 4) + "-"
                    + text.substring(4);
        } else if (slot.decimals() > 0) {
            text = new BigDecimal(text).movePointLeft(slot.decimals()).toPlainString();
        }
        Entry<T> entry = parser.parse(field, text);
        if (entry instanceof Entry.Valid<T> valid) {
            return field.preset().equals(Optional.of(valid.value())) ? new Entry.Blank<>("") : field.settled(entry);
        }
        return isDate ? illegible(slot, found, "a date") : entry;
    }

    /** The question mark keeps the text from ever parsing, as a date with its parts in another order might. */
    private static <T> Entry<T> illegible(Slot slot, String found, String expected) {
        return new Entry.Invalid<>(
                "?" + found, "was found in " + slot.positions() + ", where " + expected + " belongs.");
    }
}
