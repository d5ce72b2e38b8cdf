package unitdesk.ui.parts;

import java.util.Optional;
import javafx.scene.Node;
import unitdesk.ui.desk.Opened;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;

/** The content of one of the unit's tabs. It is refreshed only while it is in sight. */
public interface UnitTab {
    Node node();

    void refresh(Opened opened);

    /** Takes the keyboard to where keying begins. */
    void focusStart();

    default void focus(Place place) {}

    /** Adds a row or claim, or removes the one that has the keyboard. */
    default void add() {}

    default void remove() {}

    /** What stands beside the tab in place of the premium. */
    @Internal
    default Optional<Node> sidePane() {
        return Optional.empty();
    }
}
