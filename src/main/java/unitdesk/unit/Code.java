package unitdesk.unit;

import java.util.Set;

/**
 * One entry of a code list.
 *
 * @param alias another spelling of the value, such as a state's number; or empty
 * @param states where the code may be used
 */
public record Code(String value, String name, String alias, Set<State> states) {
    /** A code with no alias that both states use. */
    public Code(String value, String name) {
        this(value, name, "", Set.of(State.values()));
    }

    /** The value and the name together, as the form shows them. */
    public String label() {
        return name.isEmpty() ? value : value + "  " + name;
    }
}
