package unitdesk.unit;

import java.util.List;
import java.util.Optional;

/** The code lists that fields name. They come from tables that the user can change. */
public interface CodeLists {
    /** The list of classes and statistical codes. */
    String CLASSES = "class";
    /** The list of all states, by postal code. */
    String STATES = "state";

    /** For reading text that names no code. */
    CodeLists NONE = new CodeLists() {
        @Override
        public List<Code> codes(String list) {
            return List.of();
        }

        @Override
        public Optional<Code> find(String list, String value) {
            return Optional.empty();
        }
    };

    /** The list's codes in order, or none if there is no such list. */
    List<Code> codes(String list);

    /** The code with this value or alias. */
    Optional<Code> find(String list, String value);
}
