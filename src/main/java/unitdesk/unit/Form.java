package unitdesk.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The fields of one kind of thing, such as a claim, in the order in which they are keyed. */
public final class Form {
    private final List<Field<?>> fields;
    private final Map<String, Field<?>> byKey;

    private Form(List<Field<?>> fields) {
        this.fields = List.copyOf(fields);
        this.byKey = fields.stream().collect(Collectors.toUnmodifiableMap(Field::key, field -> field));
    }

    public List<Field<?>> fields() {
        return fields;
    }

    public Optional<Field<?>> field(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** Values with every field empty. */
    public Values blank() {
        return new Values(this);
    }

    /** Collects a class's field constants as they are declared, so that a new field is one line. */
    public static final class Builder {
        private final List<Field<?>> fields = new ArrayList<>();

        public <T> Field<T> required(String group, String key, String label, Kind<T> kind, String help) {
            return add(new Field<>(fields.size(), group, key, label, kind, true, Optional.empty(), help));
        }

        public <T> Field<T> optional(String group, String key, String label, Kind<T> kind, String help) {
            return add(new Field<>(fields.size(), group, key, label, kind, false, Optional.empty(), help));
        }

        /** A field that means {@code preset} while it is empty. */
        public <T> Field<T> preset(String group, String key, String label, Kind<T> kind, T preset, String help) {
            return add(new Field<>(fields.size(), group, key, label, kind, false, Optional.of(preset), help));
        }

        public Form build() {
            return new Form(fields);
        }

        private <T> Field<T> add(Field<T> field) {
            fields.add(field);
            return field;
        }
    }
}
