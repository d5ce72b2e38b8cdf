package unitdesk.ui.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.FormModel;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;

/** A form's fields under their group headings, with each line's remarks beneath it. */
public final class FormView extends VBox {
    private record Line(List<FieldControl> fields, RemarkList remarks) {
        void refresh() {
            fields.forEach(FieldControl::refresh);
            remarks.show(
                    fields.stream().flatMap(field -> field.remarks().stream()).toList());
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final Map<Field<?>, FieldControl> controls = new LinkedHashMap<>();
    private final BooleanSupplier ready;

    /** A sheet's own form. */
    public static FormView of(FormModel model, int columns) {
        return of(model, model.values().form().fields(), columns);
    }

    public static FormView of(FormModel model, List<Field<?>> fields, int columns) {
        FormView view = new FormView(fields, model::field, columns, Set.of(), () -> true);
        model.changed().listen(values -> view.refresh());
        view.refresh();
        return view;
    }

    /**
     * @param wide the fields that take two columns
     * @param ready whether there is anything to show, since a field may be left just as its unit closes
     */
    public FormView(
            List<Field<?>> fields,
            Function<Field<?>, FieldModel> models,
            int columns,
            Set<Field<?>> wide,
            BooleanSupplier ready) {
        this.ready = ready;
        getStyleClass().add("form");
        Map<String, List<Field<?>>> groups = fields.stream()
                .filter(field -> !field.group().isEmpty())
                .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((heading, members) -> {
            if (groups.size() > 1) {
                getChildren().add(Nodes.label(heading, "heading"));
            }
            addGroup(members, models, columnsFor(members, columns), wide);
        });
    }

    /** Figures go four to a line, and four codes go two and two, which gives their names room. */
    private static int columnsFor(List<Field<?>> group, int usual) {
        if (group.size() % 4 == 0
                && group.stream().allMatch(field -> field.kind().isFigure())) {
            return 4;
        }
        return group.size() == 4
                        && group.stream()
                                .allMatch(field -> field.kind().codeList().isPresent())
                ? 2
                : usual;
    }

    private void addGroup(
            List<Field<?>> fields, Function<Field<?>, FieldModel> models, int columns, Set<Field<?>> wide) {
        Deque<Field<?>> waiting = new ArrayDeque<>(fields);
        while (!waiting.isEmpty()) {
            GridPane grid = grid(columns);
            Line line = new Line(new ArrayList<>(), new RemarkList());
            for (int column = 0; !waiting.isEmpty() && column + span(waiting.element(), wide) <= columns; ) {
                Field<?> field = waiting.remove();
                FieldControl control = FieldControl.of(models.apply(field), this::refresh);
                control.control().setId(field.key().replace('.', '-'));
                controls.put(field, control);
                line.fields.add(control);
                grid.add(labelled(control), column, 0, span(field, wide), 1);
                column += span(field, wide);
            }
            lines.add(line);
            getChildren().addAll(grid, line.remarks);
        }
    }

    private static int span(Field<?> field, Set<Field<?>> wide) {
        return wide.contains(field) ? 2 : 1;
    }

    private static GridPane grid(int columns) {
        GridPane grid = Nodes.styled(new GridPane(), "form-line");
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private static Node labelled(FieldControl field) {
        if (field.control() instanceof CheckBox box) {
            GridPane.setValignment(box, VPos.BOTTOM);
            return box;
        }
        Label label = Nodes.label(field.model().field().label(), "field-label");
        label.setLabelFor(field.control());
        return new VBox(2, label, field.control());
    }

    /** Leaves out the headings of some fields' groups, where room is short. */
    @Internal
    public void hideHeadingsOf(Field<?>... fields) {
        getChildren()
                .removeIf(node -> node instanceof Label heading
                        && Stream.of(fields).anyMatch(field -> field.group().equals(heading.getText())));
    }

    public void refresh() {
        if (ready.getAsBoolean()) {
            lines.forEach(Line::refresh);
        }
    }

    /** Gives the keyboard to a field, or to the first if the form does not show that one. */
    public void focus(Field<?> field) {
        Nodes.focus(controls.getOrDefault(field, first()).control());
    }

    public Control control(Field<?> field) {
        return Objects.requireNonNull(controls.get(field)).control();
    }

    public FieldControl first() {
        return controls.values().iterator().next();
    }

    /** Runs in place of moving on, when Tab or Enter is pressed in the last field. */
    public void pastTheEnd(Runnable action) {
        Control last = List.copyOf(controls.values()).get(controls.size() - 1).control();
        last.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isControlDown()) {
                event.consume();
                action.run();
            }
        });
    }
}
