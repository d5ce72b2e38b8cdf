package unitdesk.unit;

import java.util.List;
import java.util.Optional;

/** A kind of field: how its text is read, stored and shown. {@link Kinds} has them all. */
public interface Kind<T> {
    /** Reads text that is trimmed and not empty. */
    T parse(String text, Parser parser) throws Unparsable;

    /** The one spelling that files use. It parses to the same value. */
    default String canonical(T value) {
        return value.toString();
    }

    /** The spelling that the form uses. It parses to the same value. */
    default String show(T value, CodeLists lists) {
        return canonical(value);
    }

    /** The codes to suggest, if this is a kind of code. */
    default List<Code> choices(CodeLists lists) {
        return List.of();
    }

    /** The list that a value must be in for the unit's state, if there is one. */
    default Optional<String> codeList() {
        return Optional.empty();
    }

    /** Whether the user's own spelling is worth keeping where a record gets a plainer one. */
    default boolean keepsSpelling() {
        return false;
    }

    /** Whether values are figures, which files hold as numbers and the form aligns to the right. */
    default boolean isFigure() {
        return false;
    }
}
