package unitdesk.ui.records;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import unitdesk.filing.Filing;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.UnitTab;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/** The unit's records as the file has them. Pointing at a column, or moving to it with the arrow keys, explains it. */
public final class RecordsTab implements UnitTab {
    private final Desk desk;
    private final ListView<WcstatRecord> list = Nodes.styled(new ListView<>(), "records");
    private final Label placeholder = Nodes.paragraph("", "muted", "inset");
    private final Label title = Nodes.label("", "subtitle");
    private final Label meaning = Nodes.paragraph("");
    private final RemarkList findings = new RemarkList();
    private final Button goTo = Nodes.sideButton("Go to the field", this::goToField);
    private final IntegerProperty position = new SimpleIntegerProperty(1);
    private final Node node;

    public RecordsTab(Desk desk) {
        this.desk = desk;
        list.setId("records");
        list.setAccessibleText("Records. The arrow keys move between fields, and Enter goes to the field in the form.");
        list.setPlaceholder(placeholder);
        list.setCellFactory(view -> new RecordCell());
        title.setId("slot-title");
        meaning.setId("slot-meaning");
        list.getSelectionModel().selectedItemProperty().subscribe(this::explain);
        position.subscribe((before, now) -> explain());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        Nodes.onEnter(list, this::goToField);
        Nodes.onDoubleClick(list, this::goToField);
        VBox details = Nodes.styled(
                new VBox(4, Nodes.row(Nodes.growing(title), goTo), meaning, findings), "inset", "inspector");
        node = new VBox(Nodes.filling(list), details);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Opened opened) {
        List<WcstatRecord> records = opened.filing().map(Filing::records).orElse(List.of());
        if (records.isEmpty() && opened.isDraft()) {
            placeholder.setText(opened.outgoing().whyNoFiling());
        }
        int selected = list.getSelectionModel().getSelectedIndex();
        list.getItems().setAll(records);
        list.getSelectionModel().clearAndSelect(Math.max(0, Math.min(selected, records.size() - 1)));
        Lists.redraw(list);
        explain();
    }

    @Override
    public void focusStart() {
        Nodes.focus(list);
    }

    private Optional<WcstatRecord> record() {
        return desk.editor().opened().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private Slot slot(WcstatRecord record) {
        return Layout.at(record.type(), position.get()).orElseThrow();
    }

    private Inspector inspector() {
        return new Inspector(desk.editor().current());
    }

    private void explain() {
        Optional<WcstatRecord> record = record();
        title.setText(record.map(one -> inspector().title(one, slot(one))).orElse(""));
        meaning.setText(record.map(one -> inspector().meaning(one, slot(one))).orElse(""));
        findings.show(record.map(one -> inspector().findingsAt(one, slot(one))).orElse(List.of()));
        goTo.setVisible(
                record.flatMap(one -> inspector().placeOf(one, slot(one))).isPresent());
    }

    private void goToField() {
        record().flatMap(one -> inspector().placeOf(one, slot(one))).ifPresent(desk.editor()::goTo);
    }

    private void pressed(KeyEvent event) {
        boolean right = event.getCode() == KeyCode.RIGHT;
        if (right || event.getCode() == KeyCode.LEFT) {
            event.consume();
            record().flatMap(one -> Layout.at(
                            one.type(), right ? slot(one).end() + 1 : slot(one).start() - 1))
                    .ifPresent(next -> {
                        position.set(next.start());
                        list.lookupAll(".scroll-bar").stream()
                                .map(ScrollBar.class::cast)
                                .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL)
                                .forEach(bar -> bar.setValue(Math.max(
                                        0,
                                        Math.min(
                                                bar.getMax(),
                                                (bar.getMax() + list.getWidth()) * next.start() / Layout.RECORD_LENGTH
                                                        - list.getWidth() / 3))));
                    });
        }
    }

    /** A record as one label for each slot, so that each can be pointed at and marked. */
    private final class RecordCell extends ListCell<WcstatRecord> {
        private final HBox slots = new HBox();

        RecordCell() {
            position.subscribe(this::markCurrent);
            selectedProperty().subscribe(this::markCurrent);
        }

        @Override
        protected void updateItem(@Nullable WcstatRecord record, boolean empty) {
            super.updateItem(record, empty);
            boolean shown = !empty && record != null && desk.editor().opened().isPresent();
            slots.getChildren()
                    .setAll(
                            shown && record != null
                                    ? Layout.slots(record.type()).stream()
                                            .map(slot -> label(record, slot))
                                            .toList()
                                    : List.of());
            setGraphic(shown ? slots : null);
            markCurrent();
        }

        private Label label(WcstatRecord record, Slot slot) {
            Label label = Nodes.whole(Nodes.label(record.get(slot), "slot"));
            label.setSnapToPixel(false);
            label.setUserData(slot);
            Nodes.mark(label, "unused", !slot.used());
            Nodes.mark(
                    label, "shaded", slot.used() && Layout.slots(record.type()).indexOf(slot) % 2 == 0);
            inspector().findingsAt(record, slot).stream()
                    .findFirst()
                    .ifPresent(remark -> label.getStyleClass().add(Nodes.styleOf(remark.tone())));
            label.setOnMouseMoved(event -> {
                list.getSelectionModel().clearAndSelect(getIndex());
                position.set(slot.start());
            });
            return label;
        }

        private void markCurrent() {
            slots.setSnapToPixel(false);
            for (Node label : slots.getChildren()) {
                Slot slot = (Slot) label.getUserData();
                Nodes.mark(
                        label,
                        "current",
                        isSelected() && slot.start() <= position.get() && position.get() <= slot.end());
            }
        }
    }
}
