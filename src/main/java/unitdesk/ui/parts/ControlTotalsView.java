package unitdesk.ui.parts;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import unitdesk.check.TieOut;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;

/** Running totals, each beside a field for the paper's bottom line, which turns green as the two tie. */
@Internal
public final class ControlTotalsView extends GridPane {
    private record Line(Label name, Label running, FieldControl control, Node tick, Label verdict) {}

    private static final BigDecimal QUIET_ROUNDING = BigDecimal.valueOf(3);

    private final Editor editor;
    private final Map<Field<?>, Line> lines = new LinkedHashMap<>();

    /** {@code pastTheEnd} runs when Enter is pressed in the last field. */
    public ControlTotalsView(
            Editor editor, Function<Place, FieldModel> models, List<Field<?>> fields, Runnable pastTheEnd) {
        this.editor = editor;
        getStyleClass().add("control-totals");
        Label title = Nodes.label("Control totals", "heading");
        Nodes.tip(title, () -> "Key the bottom lines of the paper here, to catch slips. They are never sent.");
        add(title, 0, 0, 2, 1);
        add(Nodes.label("On the " + fields.get(0).group().toLowerCase(Locale.ROOT), "muted", "small"), 2, 0);
        for (Field<?> field : fields) {
            Line line = new Line(
                    Nodes.label(field.label()),
                    Nodes.whole(Nodes.label("", "figure")),
                    FieldControl.of(models.apply(Place.total(field)), this::refresh),
                    Nodes.icon(Remark.Tone.SETTLED),
                    Nodes.label("", "small", "verdict"));
            line.control
                    .control()
                    .setId("control-" + field.key().substring(field.key().indexOf('.') + 1));
            line.name.setLabelFor(line.control.control());
            lines.put(field, line);
            addRow(2 * lines.size() - 1, line.name, line.running, line.control.control());
            add(line.tick, 2, 2 * lines.size() - 1);
            setHalignment(line.tick, HPos.LEFT);
            setMargin(line.tick, new Insets(0, 0, 0, 4));
            line.tick.setMouseTransparent(true);
            add(line.verdict, 0, 2 * lines.size(), 3, 1);
            setHalignment(line.verdict, HPos.RIGHT);
        }
        control(fields.get(fields.size() - 1)).addEventHandler(NextField.TYPE, event -> {
            if (!event.isBack()) {
                event.consume();
                pastTheEnd.run();
            }
        });
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        ColumnConstraints running = new ColumnConstraints();
        running.setHalignment(HPos.RIGHT);
        ColumnConstraints paper = new ColumnConstraints(104);
        paper.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(names, running, paper);
    }

    public void refresh() {
        editor.opened()
                .ifPresent(opened -> lines.forEach((field, line) -> {
                    TieOut.Total total = opened.review().tieOut().of(field);
                    line.running.setText(total.running().map(Dollars::toString).orElse("incomplete"));
                    line.control.refresh();
                    line.control
                            .control()
                            .setFocusTraversable(line.control.model().isEditable());
                    Nodes.mark(line.control.control(), "tied", total.ties());
                    line.tick.setVisible(total.ties());
                    line.running.setAccessibleText(
                            field.label() + " " + line.running.getText() + (total.ties() ? ", ties" : ""));
                    boolean flagged =
                            line.control.remarks().stream().anyMatch(remark -> remark.tone() == Remark.Tone.ERROR);
                    line.verdict.setText(total.gap()
                            .map(gap -> gap.isPositive()
                                    ? "The unit is " + gap + " over"
                                    : "The unit is " + gap.negated() + " short")
                            .orElse(opened.unit().controlTotals().isInvalid(field) ? "Not a number" : "Needed"));
                    // Many rows allow a gap that a slip could hide in, so more than a few dollars are shown even though
                    // they tie.
                    boolean loose = total.ties()
                            && total.gap().orElseThrow().amount().abs().compareTo(QUIET_ROUNDING) > 0;
                    if (loose) {
                        line.verdict.setText(line.verdict.getText() + ", taken as rounding");
                    }
                    Nodes.mark(line.verdict, "tied", loose);
                    Nodes.show(line.verdict, flagged || loose);
                }));
    }

    /** Takes the keyboard to a total, if it is one of these. */
    public void focus(Place place) {
        if (lines.containsKey(place.field())) {
            Nodes.focus(control(place.field()));
        }
    }

    private Control control(Field<?> field) {
        return Objects.requireNonNull(lines.get(field)).control.control();
    }
}
