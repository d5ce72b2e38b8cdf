package unitdesk.unit;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One entry for each field of a form. Text is parsed once, when it is put here. */
public final class Values implements Keyed<Values> {
    private final Form form;
    private final Entry<?>[] entries;

    Values(Form form) {
        this(form, new Entry<?>[form.fields().size()]);
        Arrays.fill(entries, new Entry.Blank<>(""));
    }

    private Values(Form form, Entry<?>[] entries) {
        this.form = form;
        this.entries = entries;
    }

    public Form form() {
        return form;
    }

    @Override
    public Values values() {
        return this;
    }

    @Override
    public Values with(Values values) {
        return values;
    }

    /** Every valid entry in its canonical spelling. */
    public Values settled() {
        Values settled = this;
        for (Field<?> field : form.fields()) {
            settled = settled.settled(field);
        }
        return settled;
    }

    public <T> Values settled(Field<T> field) {
        return put(field, field.settled(at(field)));
    }

    @SuppressWarnings("unchecked") // put is the only writer, and takes only an entry of the field's type
    <T> Entry<T> at(Field<T> field) {
        return (Entry<T>) entries[indexOf(field)];
    }

    <T> Values put(Field<T> field, Entry<T> entry) {
        Entry<?>[] changed = entries.clone();
        changed[indexOf(field)] = entry;
        return new Values(form, changed);
    }

    private int indexOf(Field<?> field) {
        if (field.index() >= entries.length || form.fields().get(field.index()) != field) {
            throw new IllegalArgumentException(field + " belongs to another form");
        }
        return field.index();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && form == values.form && Arrays.equals(entries, values.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return form.fields().stream()
                .filter(this::has)
                .map(field -> field + "=" + at(field).text())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
