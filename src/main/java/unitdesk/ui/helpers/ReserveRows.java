package unitdesk.ui.helpers;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.NextField;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Member;

/** The beneficiaries or members of a worksheet, one to a line. Enter goes to the next field that is still wanted. */
final class ReserveRows extends VBox {
    private record Line(List<FieldControl> cells, RemarkList remarks, Node node) {}

    private final ReserveModel model;
    private final Form form;
    private final List<Line> lines = new ArrayList<>();
    private final Runnable pastTheEnd;

    ReserveRows(ReserveModel model, Form form, Runnable pastTheEnd) {
        this.model = model;
        this.form = form;
        this.pastTheEnd = pastTheEnd;
        HBox headings = Nodes.styled(new HBox(), "grid-headings");
        form.fields()
                .forEach(field -> headings.getChildren()
                        .add(sized(
                                field.kind().isFigure()
                                        ? Nodes.paragraph(field.label(), "align-right")
                                        : Nodes.paragraph(field.label()),
                                field)));
        getChildren().add(headings);
    }

    void refresh() {
        while (lines.size() < model.lines(form)) {
            lines.add(line(lines.size()));
            getChildren().add(lines.get(lines.size() - 1).node);
        }
        while (lines.size() > model.lines(form)) {
            getChildren().remove(lines.remove(lines.size() - 1).node);
        }
        for (int row = 0; row < lines.size(); row++) {
            for (FieldControl cell : lines.get(row).cells) {
                cell.refresh();
                cell.control().setFocusTraversable(cell.model().isEditable());
                Nodes.mark(
                        cell.control(),
                        "wanted",
                        model.isWanted(form, row, cell.model().field()));
            }
            lines.get(row)
                    .remarks
                    .show(lines.get(row).cells.stream()
                            .flatMap(cell -> cell.remarks().stream())
                            .toList());
        }
    }

    /** Gives the keyboard to the first wanted field after the given one of all the lines' fields. */
    void focusWantedAfter(int position) {
        int columns = form.fields().size();
        IntStream.range(position + 1, lines.size() * columns)
                .filter(at -> model.isWanted(form, at / columns, form.fields().get(at % columns)))
                .findFirst()
                .ifPresentOrElse(
                        at -> Nodes.focus(
                                lines.get(at / columns).cells.get(at % columns).control()),
                        pastTheEnd);
    }

    private Line line(int row) {
        List<FieldControl> cells = form.fields().stream()
                .map(field -> FieldControl.of(model.field(form, row, field), this::refresh))
                .toList();
        HBox line = Nodes.styled(new HBox(), "grid-line");
        for (int column = 0; column < cells.size(); column++) {
            int position = row * cells.size() + column;
            Control control = Nodes.styled(cells.get(column).control(), "grid-cell");
            control.addEventHandler(NextField.TYPE, event -> {
                if (!event.isBack()) {
                    event.consume();
                    focusWantedAfter(position);
                }
            });
            line.getChildren().add(sized(control, form.fields().get(column)));
        }
        Button remove = Nodes.sideButton("", () -> model.remove(form, row), Styles.FLAT, "remove");
        remove.setGraphic(new FontIcon(Feather.X));
        remove.setAccessibleText("Remove the row");
        line.getChildren().add(remove);
        line.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.MINUS) {
                remove.fire();
            }
        });
        RemarkList remarks = new RemarkList();
        return new Line(cells, remarks, new VBox(line, remarks));
    }

    private static <R extends Region> R sized(R region, Field<?> field) {
        double width =
                field == Member.MEMBER ? 280 : field == Beneficiary.PERCENT || field == Beneficiary.SEX ? 88 : 112;
        region.setMinWidth(width);
        region.setPrefWidth(width);
        return region;
    }
}
