package unitdesk.ui.header;

import java.util.Set;
import javafx.scene.Node;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.UnitTab;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** The policy and the insured. */
public final class HeaderTab implements UnitTab {
    private final FormView form;
    private final Node node;

    public HeaderTab(Desk desk, Runnable nextTab) {
        form = new FormView(
                Header.FORM.fields(),
                field -> new HeaderField(desk, field),
                3,
                Set.of(Header.NAME, Header.ADDRESS),
                () -> desk.editor().opened().isPresent());
        form.pastTheEnd(nextTab);
        node = Nodes.scrolling(Nodes.styled(form, "page"));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Opened opened) {
        form.refresh();
    }

    @Override
    public void focusStart() {
        form.focus(Header.CARRIER);
    }

    @Override
    public void focus(Place place) {
        form.focus(place.field());
    }
}
