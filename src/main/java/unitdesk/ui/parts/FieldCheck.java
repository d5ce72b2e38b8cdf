package unitdesk.ui.parts;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.Remark;

/** A yes-or-no field. Space toggles it, and Y and N set it and move on. */
final class FieldCheck extends CheckBox implements FieldControl {
    private final FieldModel model;

    FieldCheck(FieldModel model) {
        super(model.field().label());
        this.model = model;
        setOnAction(event -> set(isSelected()));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown() && !event.isAltDown()) {
                event.consume();
                FieldControl.traverse(this, event.isShiftDown());
            }
        });
        setOnKeyTyped(event -> {
            if (event.getCharacter().matches("[yYnN]") && !event.isShortcutDown()) {
                set(event.getCharacter().equalsIgnoreCase("y"));
                FieldControl.traverse(this, false);
            }
        });
    }

    private void set(boolean yes) {
        if (model.isEditable()) {
            model.type(yes ? "true" : "");
            model.leave();
        }
        refresh();
    }

    @Override
    public Control control() {
        return this;
    }

    @Override
    public FieldModel model() {
        return model;
    }

    @Override
    public void refresh() {
        setSelected(model.values().get(model.field()).equals(Optional.of(true)));
        setIndeterminate(model.values().isInvalid(model.field()));
        setAccessibleText(model.name());
    }

    @Override
    public List<Remark> remarks() {
        return model.remarks();
    }

    @Override
    public void entered() {
        model.enter();
    }

    @Override
    public void left() {}
}
