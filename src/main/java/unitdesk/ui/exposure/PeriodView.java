package unitdesk.ui.exposure;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.NextField;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;

/** One split period: its mod and dates, its grid, and the rows that a correction has taken out of it. */
final class PeriodView extends VBox {
    private final Desk desk;
    private final int period;
    private final Label title = Nodes.label("", "heading");
    private final Button removePeriod;
    private final HBox titleRow;
    private final FormView form;
    private final Grid grid;
    private final RemarkList removed = new RemarkList();

    PeriodView(Desk desk, int period, ScrollPane around, Runnable pastTheEnd) {
        this.desk = desk;
        this.period = period;
        getStyleClass().add("period");
        removePeriod = Nodes.sideButton("Remove period", () -> new PeriodActions(desk).remove(period), Styles.FLAT);
        titleRow = Nodes.row(title, Nodes.gap(), removePeriod);
        form = new FormView(
                Period.FORM.fields(),
                field -> new PeriodField(desk, period, field),
                3,
                Set.of(),
                () -> desk.editor()
                        .opened()
                        .filter(opened -> period < opened.unit().periods().size())
                        .isPresent());
        grid = new Grid(desk, period, around, () -> form.focus(Period.RATE_EFFECTIVE), pastTheEnd);
        form.pastTheEnd(grid::focusFirst);
        // A first period's dates are nearly always the policy's, so Enter goes from its mod straight to the rows.
        form.control(Period.MOD).addEventHandler(NextField.TYPE, event -> {
            if (period == 0 && !event.isBack()) {
                event.consume();
                grid.focusFirst();
            }
        });
        getChildren().addAll(titleRow, form, grid, removed);
    }

    void refresh(Opened opened) {
        Nodes.show(titleRow, opened.unit().periods().size() > 1);
        title.setText("Period " + (period + 1));
        removePeriod.setVisible(opened.canEditExposure());
        form.refresh();
        grid.refresh(opened);
        removed.show(
                !opened.canEditExposure()
                        ? List.of()
                        : opened.changes().stream()
                                .flatMap(changes -> changes.removedRows(period).stream())
                                .map(row -> new Remark(
                                        Remark.Tone.CHANGED,
                                        row.shown(
                                                        Exposure.CLASS,
                                                        opened.reference().tables()) + " was filed, and is taken out",
                                        List.of(new Action(
                                                "Revert",
                                                () -> new PeriodActions(desk).addRow("Revert", period, row)))))
                                .toList());
    }

    void focus(Place place) {
        if (place.part() == Place.Part.PERIOD) {
            form.focus(place.field());
        } else {
            grid.focus(place);
        }
    }

    Grid grid() {
        return grid;
    }

    /** A period's dates are the policy's effective date until they are keyed. */
    private static final class PeriodField extends PlaceModel {
        PeriodField(Desk desk, int period, Field<?> field) {
            super(desk, () -> Place.period(period, field));
        }

        @Override
        public String placeholder() {
            return field() == Period.MOD
                    ? "not rated"
                    : opened().unit()
                            .header()
                            .get(Header.EFFECTIVE)
                            .map(Shown::date)
                            .orElse("");
        }
    }
}
