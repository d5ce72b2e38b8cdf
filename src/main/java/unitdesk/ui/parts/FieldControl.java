package unitdesk.ui.parts;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Kinds;

/** A control that shows and edits one field. */
public interface FieldControl {
    Control control();

    FieldModel model();

    /** Shows what the model has now. */
    void refresh();

    /** The remarks to show beside it. */
    List<Remark> remarks();

    /** The keyboard has come to it. */
    void entered();

    /** The keyboard has gone elsewhere. */
    void left();

    /** A check box for yes or no, and a text field for everything else. */
    static FieldControl of(FieldModel model, Runnable remarksChanged) {
        return model.field().kind().equals(Kinds.YES_NO)
                ? new FieldCheck(model)
                : new FieldInput(model, remarksChanged);
    }

    /** Moves the keyboard on as Tab would. */
    static void traverse(Node from, boolean back) {
        from.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, back, false, false, false));
    }
}
