package unitdesk.unit;

import java.util.Optional;

/**
 * The one declaration of a field. The form, the unit file, tables, findings and records all work from it. Its limit
 * is the width of the row with the same key in the WCSTAT layout.
 */
public final class Field<T> {
    private final int index;
    private final String group;
    private final String key;
    private final String label;
    private final Kind<T> kind;
    private final boolean required;
    private final Optional<T> preset;
    private final String help;

    Field(
            int index,
            String group,
            String key,
            String label,
            Kind<T> kind,
            boolean required,
            Optional<T> preset,
            String help) {
        this.index = index;
        this.group = group;
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.required = required;
        this.preset = preset;
        this.help = help;
    }

    int index() {
        return index;
    }

    /** The heading that the form shows the field under. Empty for a field that only files carry. */
    public String group() {
        return group;
    }

    /** The name in files. A dot marks a key of a nested object. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Kind<T> kind() {
        return kind;
    }

    public boolean isRequired() {
        return required;
    }

    /** What the field means while it is empty. */
    public Optional<T> preset() {
        return preset;
    }

    public String help() {
        return help;
    }

    /** The entry that holds this value in its canonical spelling. */
    Entry<T> entryOf(T value) {
        return new Entry.Valid<>(kind.canonical(value), value);
    }

    /** The entry in its canonical spelling, which no later date or code table can read differently. */
    public Entry<T> settled(Entry<T> entry) {
        return entry instanceof Entry.Valid<T> valid && !kind.keepsSpelling() ? entryOf(valid.value()) : entry;
    }

    @Override
    public String toString() {
        return key;
    }
}
