package unitdesk.unit;

import java.math.BigDecimal;
import java.util.Optional;

/** Something whose fields a person keys. It is immutable: each {@code with} gives a changed copy. */
public interface Keyed<K> {
    Values values();

    K with(Values values);

    default <T> K with(Field<T> field, T value) {
        return withEntry(field, field.entryOf(value));
    }

    default <T> K withEntry(Field<T> field, Entry<T> entry) {
        return with(values().put(field, entry));
    }

    default <T> K withText(Field<T> field, String text, Parser parser) {
        return withEntry(field, parser.parse(field, text));
    }

    default <T> K without(Field<T> field) {
        return withEntry(field, new Entry.Blank<>(""));
    }

    default <T> Entry<T> entry(Field<T> field) {
        return values().at(field);
    }

    /** The field's value, or its preset while it is empty. Nothing if its text does not parse. */
    default <T> Optional<T> get(Field<T> field) {
        Entry<T> entry = entry(field);
        if (entry instanceof Entry.Valid<T> valid) {
            return Optional.of(valid.value());
        }
        return entry instanceof Entry.Blank<T> ? field.preset() : Optional.empty();
    }

    /** The value of a field that is already known to have one. */
    default <T> T require(Field<T> field) {
        return get(field).orElseThrow(() -> new IllegalStateException("No value for " + field));
    }

    default <T> boolean is(Field<T> field, T value) {
        return get(field).filter(value::equals).isPresent();
    }

    /** Whether the field has a value that differs from the given one. */
    default <T> boolean isOtherThan(Field<T> field, T value) {
        return get(field).filter(found -> !found.equals(value)).isPresent();
    }

    /** Whether anything was typed in the field, valid or not. */
    default boolean has(Field<?> field) {
        return !(entry(field) instanceof Entry.Blank<?>);
    }

    default boolean isInvalid(Field<?> field) {
        return entry(field) instanceof Entry.Invalid<?>;
    }

    /** Whether every field means the same in both, however it was spelled. */
    default boolean meansTheSameAs(Keyed<K> other) {
        return values().equals(other.values())
                || values().form().fields().stream().allMatch(field -> agreesWith(other, field));
    }

    default <T> boolean agreesWith(Keyed<?> other, Field<T> field) {
        Optional<T> mine = get(field);
        Optional<T> theirs = other.get(field);
        if (mine.isPresent() && mine.get() instanceof BigDecimal number && theirs.isPresent()) {
            return number.compareTo((BigDecimal) theirs.get()) == 0;
        }
        return mine.equals(theirs) && isInvalid(field) == other.isInvalid(field);
    }

    /** A copy in which one field has the entry that it has in the other. */
    default <T> K withEntryOf(Keyed<?> other, Field<T> field) {
        return withEntry(field, other.entry(field));
    }

    /** The field as the form shows it: its value in full, or its text if that does not parse. */
    default <T> String shown(Field<T> field, CodeLists lists) {
        return entry(field) instanceof Entry.Valid<T> valid && !field.kind().keepsSpelling()
                ? field.kind().show(valid.value(), lists)
                : entry(field).text();
    }

    /** What is wrong with a field by itself: its text does not parse, or it is required and empty. */
    default Optional<String> complaint(Field<?> field) {
        if (entry(field) instanceof Entry.Invalid<?> invalid) {
            return Optional.of(invalid.complaint());
        }
        return field.isRequired() && !has(field) ? Optional.of(field.label() + " is needed.") : Optional.empty();
    }

    /** The field as a sentence has it: what an empty one stands for is spelled out, and so are yes and no. */
    default <T> String inWords(Field<T> field, CodeLists lists) {
        if (get(field).orElse(null) instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return has(field)
                ? shown(field, lists)
                : field.preset().map(value -> field.kind().show(value, lists)).orElse("");
    }

    default boolean isBlank() {
        for (Field<?> field : values().form().fields()) {
            if (has(field)) {
                return false;
            }
        }
        return true;
    }
}
