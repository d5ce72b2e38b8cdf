package unitdesk.ui.exposure;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.UnitTab;
import unitdesk.unit.Period;
import unitdesk.unit.Place;

/** The unit's split periods, one under the other. */
public final class ExposureTab implements UnitTab {
    private final Desk desk;
    private final Runnable nextTab;
    private final List<PeriodView> periods = new ArrayList<>();
    private final VBox periodBox = new VBox(14);
    private final RemarkList locked = new RemarkList();
    private final Node tools;
    private final ScrollPane node;

    public ExposureTab(Desk desk, Runnable nextTab, Node tools) {
        this.desk = desk;
        this.nextTab = nextTab;
        this.tools = new VBox(
                6,
                tools,
                Nodes.paragraph(
                        "Enter goes to the next cell to fill, and Tab to every cell. Italics are computed: type over them if you must.",
                        "muted",
                        "small"));
        node = Nodes.scrolling(Nodes.styled(new VBox(10, locked, periodBox, this.tools), "page"));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Opened opened) {
        int count = opened.unit().periods().size();
        while (periods.size() < count) {
            int period = periods.size();
            periods.add(new PeriodView(desk, period, node, () -> afterPeriod(period)));
            periodBox.getChildren().add(periods.get(period));
        }
        while (periods.size() > count) {
            periodBox.getChildren().remove(periods.remove(periods.size() - 1));
        }
        periods.forEach(period -> period.refresh(opened));
        Nodes.show(tools, opened.canEditExposure());
        locked.show(
                opened.isDraft() && !opened.canEditExposure()
                        ? List.of(
                                new Remark(
                                        Remark.Tone.HINT,
                                        "A later report sends no exposure. To change it, correct the first report from the History tab."))
                        : List.of());
    }

    private void afterPeriod(int period) {
        if (period + 1 < periods.size()) {
            focus(Place.period(period + 1, Period.MOD));
        } else {
            nextTab.run();
        }
    }

    @Override
    public void focusStart() {
        focus(Place.period(0, Period.MOD));
    }

    @Override
    public void focus(Place place) {
        // The control totals are in the premium pane.
        if (place.part() != Place.Part.TOTALS) {
            periods.get(place.period()).focus(place);
        }
    }

    @Override
    public void add() {
        if (desk.editor().current().canEditExposure()) {
            periods.get(new PeriodActions(desk).current()).grid().add();
        }
    }

    @Override
    public void remove() {
        if (desk.editor().current().canEditExposure()) {
            periods.get(new PeriodActions(desk).current()).grid().removeFocusedRow();
        }
    }
}
