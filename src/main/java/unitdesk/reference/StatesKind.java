package unitdesk.reference;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.unit.Kind;
import unitdesk.unit.Kinds;
import unitdesk.unit.Parser;
import unitdesk.unit.State;
import unitdesk.unit.Unparsable;

/** The states that use a code, as {@code PA DE}. */
record StatesKind() implements Kind<Set<State>> {
    @Override
    public Set<State> parse(String text, Parser parser) throws Unparsable {
        Set<State> states = EnumSet.noneOf(State.class);
        for (String word : text.split("[\\s,]+", -1)) {
            states.add(Kinds.STATE.parse(word, parser));
        }
        return states;
    }

    @Override
    public String canonical(Set<State> states) {
        return states.stream().map(State::name).collect(Collectors.joining(" "));
    }
}
