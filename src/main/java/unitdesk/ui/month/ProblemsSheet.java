package unitdesk.ui.month;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import unitdesk.check.Fix;
import unitdesk.month.Problems;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Shown;

/** The problems of many reports, by check. The fix of one can be applied to all of its kind. */
final class ProblemsSheet {
    private final TableView<Problems.Group> groups = Tables.table("These reports have no open problem.");
    private final TableView<Problems.Item> items = Tables.table("");
    private final Label message = Nodes.paragraph("");
    private final Sheet sheet;

    /** {@code fix} is empty for the reports of a file, which cannot be changed. It is called with the sheet closed. */
    ProblemsSheet(
            List<Problems.Group> found, Consumer<Problems.Item> open, Optional<Consumer<List<Problems.Item>>> fix) {
        groups.setId("problem-groups");
        groups.setAccessibleText("Checks that found something");
        Tables.node(
                groups, "", 30, group -> Nodes.icon(Remark.Tone.of(group.first().severity())));
        Tables.text(
                groups,
                "Check",
                170,
                group -> Shown.capitalized(group.first().rule().id().replace('-', ' ')));
        Tables.figure(
                groups, "Found", 60, group -> Integer.toString(group.items().size()));
        Tables.figure(groups, "Reports", 70, group -> Long.toString(group.reports()));
        Tables.text(groups, "Such as", 660, group -> group.first().message());
        groups.getItems().setAll(found);
        Tables.fitRows(groups, 6);
        items.setId("problem-items");
        items.setAccessibleText("What the selected check found. Enter goes to it.");
        Tables.text(items, "Report", 230, Problems.Item::unit);
        Tables.text(items, "Where", 150, Problems.Item::where);
        Tables.text(items, "Problem", 470, Problems.Item::message);
        Tables.text(items, "Fix", 140, item -> item.fix().map(Fix::label).orElse(""));
        items.setPrefHeight(230);
        Nodes.show(items, !found.isEmpty());
        message.setMinHeight(36);
        sheet = new Sheet("Problems", 1100, groups, items, message)
                .startingAt(groups)
                .closedBy("Close");
        Button go = sheet.aside(
                "Go to it",
                () -> act(() -> open.accept(items.getSelectionModel().getSelectedItem())));
        go.disableProperty()
                .bind(items.getSelectionModel().selectedItemProperty().isNull());
        Nodes.onEnter(items, go::fire);
        Nodes.onDoubleClick(items, go::fire);
        Nodes.onEnter(groups, items::requestFocus);
        fix.ifPresent(this::offerFixes);
        groups.getSelectionModel().selectedItemProperty().subscribe((before, group) -> {
            items.getItems().setAll(group == null ? List.of() : group.items());
            items.getSelectionModel().selectFirst();
        });
        items.getSelectionModel()
                .selectedItemProperty()
                .subscribe(item -> message.setText(item == null ? "" : item.message()));
        groups.getSelectionModel().selectFirst();
    }

    private void offerFixes(Consumer<List<Problems.Item>> fix) {
        Button one = sheet.aside(
                "Fix this one",
                () -> act(() -> fix.accept(List.of(items.getSelectionModel().getSelectedItem()))));
        Button all = sheet.main(
                "Fix all",
                () -> act(() ->
                        fix.accept(groups.getSelectionModel().getSelectedItem().fixable())));
        items.getSelectionModel()
                .selectedItemProperty()
                .subscribe(item -> one.setDisable(item == null || item.fix().isEmpty()));
        groups.getSelectionModel().selectedItemProperty().subscribe(group -> {
            int count = group == null ? 0 : group.fixable().size();
            all.setText(count == 0 ? "Fix all of this kind" : "Fix all " + count + " of this kind");
            all.setDisable(count == 0);
        });
    }

    private void act(Runnable action) {
        sheet.close();
        action.run();
    }

    Sheet sheet() {
        return sheet;
    }
}
