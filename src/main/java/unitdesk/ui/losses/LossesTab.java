package unitdesk.ui.losses;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import unitdesk.filing.Changes;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.ControlTotalsView;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Tables;
import unitdesk.ui.parts.UnitTab;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Place;

/** The list of claims, over the form of the selected one. */
public final class LossesTab implements UnitTab {
    private static final int LEAST_ROWS_SHOWN = 2;

    /** The form down to the end of its amounts. The list grows into whatever height is left. */
    private static final double FORM_HEIGHT = 304;

    private static final int MOST_NAMED = 8;

    private final Desk desk;
    private final LossesModel model;
    private final TableView<LossesModel.Line> table = Tables.table("This unit has no claims.");
    private final TableColumn<LossesModel.Line, String> changeColumn;
    private final RemarkList remarks = new RemarkList();
    private final Label title = Nodes.label("", "subtitle");
    private final FormView form;
    private final ScrollPane formPane;
    private final Node tools;
    private final Button reserve;
    private final Button caseReport;
    private final ToggleButton wholeList =
            Nodes.styled(new ToggleButton("", new FontIcon(Feather.CHEVRONS_DOWN)), Styles.SMALL);
    private final LossPane side;
    private final Node node;
    private boolean refreshing;

    public LossesTab(Desk desk, Runnable openCaseReport, Runnable showRating, Runnable importClaims) {
        this.desk = desk;
        this.tools = Nodes.row(
                Nodes.sideButton("Import…", importClaims),
                Nodes.sideButton("Add claim", this::add),
                Nodes.sideButton("Remove", this::remove));
        reserve = Nodes.sideButton(
                "",
                () -> withSelected(() -> desk.prompts()
                        .openHelper(desk.editor().attention().place().orElseThrow())));
        caseReport = Nodes.sideButton("", () -> withSelected(openCaseReport));
        this.model = new LossesModel(desk.editor(), desk.prompts());
        form = new FormView(
                Claim.FORM.fields(),
                field -> new ClaimField(desk, model, field),
                3,
                Set.of(),
                () -> desk.editor().opened().isPresent());
        form.pastTheEnd(this::nextClaim);
        form.hideHeadingsOf(Claim.NUMBER, Claim.INJURY_TYPE);
        formPane = Nodes.filling(Nodes.scrolling(Nodes.styled(form, "page", "flush")));
        formPane.setPrefHeight(FORM_HEIGHT);
        VBox.setVgrow(formPane, Priority.SOMETIMES);
        side = new LossPane(new ControlTotalsView(
                desk.editor(),
                place -> new PlaceModel(desk, () -> place),
                ControlTotals.OF_THE_LOSS_RUN,
                this::focusStart));
        wholeList.setId("whole-list");
        wholeList.setAccessibleText("Give the list the whole tab");
        Nodes.tip(wholeList, () -> "Give the list the whole tab. Enter on a claim brings the form back.");
        wholeList.setFocusTraversable(false);
        wholeList.setOnAction(event -> {
            Nodes.focus(table);
            refresh(desk.editor().current());
        });
        table.setId("claims");
        table.setAccessibleText("Claims");
        Tables.text(
                table, "Claim", 110, line -> line.claim().entry(Claim.NUMBER).text());
        Tables.text(table, "Accident", 92, line -> shown(line, Claim.ACCIDENT_DATE));
        Tables.text(
                table,
                "Class",
                52,
                line -> line.claim().get(Claim.CLASS).map(ClassCode::digits).orElse(""));
        Tables.text(
                table, "Injury", 52, line -> line.claim().get(Claim.INJURY_TYPE).orElse(""));
        Tables.text(
                table,
                "Status",
                62,
                line -> line.claim()
                        .get(Claim.STATUS)
                        .map(status -> line.claim().isOpen() ? "Open" : "Closed")
                        .orElse(""));
        Tables.figure(
                table,
                "Incurred",
                86,
                line -> line.claim().incurred().map(Dollars::toString).orElse(""));
        Tables.figure(
                table,
                "Paid",
                86,
                line -> line.claim().paid().map(Dollars::toString).orElse(""));
        changeColumn = Tables.text(table, "Change", 84, LossesModel.Line::change);
        Tables.node(table, "Problems", 90, line -> Nodes.badges(line.tally()));
        table.getSelectionModel().selectedIndexProperty().subscribe((before, row) -> {
            if (!refreshing && row.intValue() >= 0) {
                select(row.intValue());
            }
        });
        Nodes.onEnter(table, () -> focus(Place.claim(model.selected(), Claim.NUMBER)));
        Nodes.onDoubleClick(table, () -> focus(Place.claim(model.selected(), Claim.NUMBER)));
        Node bar = Nodes.row(
                wholeList, title, Nodes.gap(), reserve, caseReport, Nodes.sideButton("Rating…", showRating), tools);
        VBox page = new VBox(Nodes.filling(table), Nodes.styled(new VBox(6, remarks, bar), "page", "head"), formPane);
        VBox.setMargin(table, new Insets(8, 14, 0, 14));
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
        node = page;
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Opened opened) {
        refreshing = true;
        model.follow(opened);
        List<LossesModel.Line> lines = model.lines(opened);
        Lists.update(table.getItems(), lines);
        changeColumn.setVisible(opened.changes().isPresent());
        Tables.fitRows(table, LEAST_ROWS_SHOWN);
        table.setMaxHeight(Tables.heightOf(lines.size()));
        boolean isNew = model.selected() >= lines.size();
        if (isNew) {
            table.getSelectionModel().clearSelection();
        } else if (table.getSelectionModel().getSelectedIndex() != model.selected()) {
            table.getSelectionModel().select(model.selected());
            table.scrollTo(Math.max(0, model.selected() - LEAST_ROWS_SHOWN + 1));
        }
        title.setText(
                isNew
                        ? (opened.isDraft() ? "New claim" : "")
                        : "Claim " + (model.selected() + 1) + " of " + lines.size());
        Nodes.show(wholeList, lines.size() > LEAST_ROWS_SHOWN || wholeList.isSelected());
        Nodes.show(formPane, (opened.isDraft() || !isNew) && !wholeList.isSelected());
        Nodes.show(tools, opened.isDraft());
        Optional<Claim> claim = isNew
                ? Optional.empty()
                : Optional.of(lines.get(model.selected()).claim());
        offer(reserve, "Reserve", claim.flatMap(Claim::reserve).isPresent(), !isNew && opened.isDraft());
        offer(caseReport, "Case report", claim.flatMap(Claim::caseReport).isPresent(), !isNew && opened.isDraft());
        remarks.show(remarks(opened, lines));
        form.refresh();
        side.refresh(opened, claim);
        refreshing = false;
    }

    @Override
    public Optional<Node> sidePane() {
        return Optional.of(side);
    }

    private static void offer(Button button, String name, boolean attached, boolean editable) {
        button.setText(name + "…");
        button.setGraphic(attached ? new FontIcon(Feather.PAPERCLIP) : null);
        button.setAccessibleText(name + (attached ? ", attached" : ""));
        Nodes.show(button, attached || editable);
    }

    /** Commands act on the claim that last had the keyboard, which a click on a button does not change. */
    private void withSelected(Runnable command) {
        select(model.selected());
        command.run();
    }

    private List<Remark> remarks(Opened opened, List<LossesModel.Line> lines) {
        List<Remark> all = new ArrayList<>();
        List<LossesModel.Line> waiting = LossesModel.awaitingValues(lines);
        if (!waiting.isEmpty()) {
            String numbers = waiting.stream()
                    .limit(MOST_NAMED)
                    .map(line -> line.claim().entry(Claim.NUMBER).text())
                    .collect(Collectors.joining(", "));
            int next = waiting.stream()
                    .mapToInt(LossesModel.Line::row)
                    .filter(row -> row > model.selected())
                    .findFirst()
                    .orElse(waiting.get(0).row());
            all.add(new Remark(
                    Remark.Tone.HINT,
                    "Open, and awaiting new values: " + numbers
                            + (waiting.size() > MOST_NAMED ? " and " + (waiting.size() - MOST_NAMED) + " more" : ""),
                    List.of(new Action("Go to next", () -> focus(Place.claim(next, Claim.STATUS))))));
        }
        List<Claim> removed = opened.changes().map(Changes::removedClaims).orElse(List.of());
        removed.stream()
                .limit(2)
                .forEach(claim -> all.add(new Remark(
                        Remark.Tone.CHANGED,
                        "Claim " + claim.entry(Claim.NUMBER).text() + " was filed, and is taken out"
                                + (removed.size() > 2 ? " (one of " + removed.size() + ")" : ""),
                        List.of(new Action("Revert", () -> model.restore(claim))))));
        return all;
    }

    /** Page Up and Page Down go to the same field of the claim before or after. */
    private void turnPage(KeyEvent event) {
        int step = event.getCode() == KeyCode.PAGE_DOWN ? 1 : event.getCode() == KeyCode.PAGE_UP ? -1 : 0;
        if (step != 0 && !event.isShortcutDown() && event.getTarget() instanceof FieldControl field) {
            event.consume();
            focus(Place.claim(
                    Math.max(0, Math.min(model.count() - 1, model.selected() + step)),
                    field.model().field()));
        }
    }

    private void nextClaim() {
        boolean more = desk.editor().current().isDraft()
                ? model.selected() < model.count()
                : model.selected() + 1 < model.count();
        focus(Place.claim(model.selected() + (more ? 1 : 0), Claim.NUMBER));
    }

    private void select(int row) {
        model.select(row);
        refresh(desk.editor().current());
        if (row < model.count()) {
            desk.editor().attention().enter(Place.claim(row, Claim.NUMBER));
        }
    }

    private String shown(LossesModel.Line line, Field<?> field) {
        return line.claim().shown(field, desk.settings().reference().tables());
    }

    @Override
    public void focusStart() {
        if (formPane.isVisible()) {
            form.focus(Claim.NUMBER);
        } else {
            Nodes.focus(table);
        }
    }

    @Override
    public void focus(Place place) {
        if (place.part() == Place.Part.TOTALS) {
            side.focus(place);
            return;
        }
        wholeList.setSelected(false);
        // The field is left as a field of the old claim, and entered as one of the new.
        Nodes.focus(table);
        select(place.row());
        form.focus(place.field());
    }

    @Override
    public void add() {
        focus(Place.claim(model.count(), Claim.NUMBER));
    }

    @Override
    public void remove() {
        model.remove();
        refresh(desk.editor().current());
    }
}
