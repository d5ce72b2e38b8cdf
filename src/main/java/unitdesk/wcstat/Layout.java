package unitdesk.wcstat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import unitdesk.reference.Table;

/** The one declaration of every record's fields. It drives the writer, the reader, limits and the inspector. */
public final class Layout {
    public static final int RECORD_LENGTH = 250;

    private static final Map<RecordType, List<Slot>> SLOTS = load();
    private static final Map<RecordType, Map<String, Slot>> BY_KEY = new EnumMap<>(RecordType.class);

    static {
        SLOTS.forEach((type, slots) -> BY_KEY.put(
                type,
                slots.stream()
                        .filter(slot -> !slot.key().isEmpty())
                        .collect(Collectors.toMap(Slot::key, slot -> slot))));
    }

    private Layout() {}

    /** All of a record's slots from left to right, its link data included. */
    public static List<Slot> slots(RecordType type) {
        return Objects.requireNonNull(SLOTS.get(type));
    }

    public static Optional<Slot> find(RecordType type, String key) {
        return Optional.ofNullable(Objects.requireNonNull(BY_KEY.get(type)).get(key));
    }

    public static Slot slot(RecordType type, String key) {
        return find(type, key).orElseThrow(() -> new IllegalArgumentException(type + " has no slot " + key));
    }

    /** The slot that covers a position, counting from 1. */
    public static Optional<Slot> at(RecordType type, int position) {
        return slots(type).stream()
                .filter(slot -> slot.start() <= position && position <= slot.end())
                .findFirst();
    }

    private static Map<RecordType, List<Slot>> load() {
        Table table = Table.shipped(Layout.class, "layout.csv");
        Map<RecordType, List<Slot>> slots = new EnumMap<>(RecordType.class);
        for (RecordType type : RecordType.values()) {
            slots.put(
                    type,
                    table.rows().stream()
                            .filter(row -> row.cell(0).equals(type.code())
                                    || (row.cell(0).equals("link") && type.isOfUnit()))
                            .map(row -> slot(name -> row.cell(table.headings().indexOf(name))))
                            .toList());
        }
        return slots;
    }

    private static Slot slot(UnaryOperator<String> cell) {
        return new Slot(
                Integer.parseInt(cell.apply("start")),
                Integer.parseInt(cell.apply("end")),
                cell.apply("key"),
                cell.apply("field"),
                cell.apply("class").equals("N"),
                cell.apply("decimals").isEmpty() ? 0 : Integer.parseInt(cell.apply("decimals")),
                cell.apply("justify").equals("right"),
                !cell.apply("used").equals("no"),
                cell.apply("notes"));
    }
}
