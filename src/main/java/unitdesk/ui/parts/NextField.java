package unitdesk.ui.parts;

import javafx.event.Event;
import javafx.event.EventType;

/** Enter was pressed in a field. A grid may take it; otherwise the keyboard moves on as with Tab. */
public final class NextField extends Event {
    private static final long serialVersionUID = 1L;
    public static final EventType<NextField> TYPE = new EventType<>(Event.ANY, "NEXT_FIELD");

    private final boolean back;

    NextField(boolean back) {
        super(TYPE);
        this.back = back;
    }

    public boolean isBack() {
        return back;
    }
}
