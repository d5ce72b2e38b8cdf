package unitdesk.ui.desk;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Field;
import unitdesk.unit.Parser;
import unitdesk.unit.Values;

/** The values of a form that is not a unit's, such as the sender's details or a helper's inputs. */
public final class FormModel {
    private final Parser parser;
    private final BiFunction<Values, Field<?>, Optional<String>> faults;
    private final Set<Field<?>> visited = new HashSet<>();
    private final Signal<Values> changed = new Signal<>();
    private Values values;
    private boolean locked;

    public FormModel(Values values, Parser parser) {
        this(values, parser, (any, field) -> Optional.empty());
    }

    /** {@code faults} says what is wrong with a field whose text parses. */
    public FormModel(Values values, Parser parser, BiFunction<Values, Field<?>, Optional<String>> faults) {
        this.values = values;
        this.parser = parser;
        this.faults = faults;
    }

    public Values values() {
        return values;
    }

    public void set(Values changedValues) {
        values = changedValues;
        changed.send(values);
    }

    /** From now on the values are only shown. */
    public void lock() {
        locked = true;
        changed.send(values);
    }

    /** Shows other values, as if the form were new. */
    public void turnTo(Values others) {
        visited.clear();
        if (!others.isBlank()) {
            visited.addAll(others.form().fields());
        }
        set(others);
    }

    public Signal<Values> changed() {
        return changed;
    }

    /** The first field that is wrong or missing. */
    public Optional<Field<?>> firstFault() {
        return values.form().fields().stream()
                .filter(field -> fault(field).isPresent())
                .findFirst();
    }

    /** Shows the faults of the fields that the user has not been to, as well. */
    public void reveal() {
        visited.addAll(values.form().fields());
        changed.send(values);
    }

    private Optional<String> fault(Field<?> field) {
        return values.complaint(field).or(() -> faults.apply(values, field));
    }

    public FieldModel field(Field<?> field) {
        return new FieldModel() {
            private Values onEntering = values;

            @Override
            public Field<?> field() {
                return field;
            }

            @Override
            public Values values() {
                return values;
            }

            @Override
            public boolean isEditable() {
                return !locked;
            }

            @Override
            public CodeLists lists() {
                return parser.lists();
            }

            @Override
            public List<Remark> remarks() {
                if (!values.has(field) && !visited.contains(field)) {
                    return List.of();
                }
                return fault(field).map(text -> new Remark(Remark.Tone.ERROR, text)).stream()
                        .toList();
            }

            @Override
            public void enter() {
                onEntering = values;
            }

            @Override
            public void type(String text) {
                set(values.withText(field, text, parser));
            }

            @Override
            public void restore() {
                set(values.withEntryOf(onEntering, field));
            }

            @Override
            public void leave() {
                visited.add(field);
                set(values.settled(field));
            }
        };
    }
}
