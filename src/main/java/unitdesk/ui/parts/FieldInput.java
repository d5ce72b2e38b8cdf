package unitdesk.ui.parts;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import unitdesk.ui.desk.CodeSearch;
import unitdesk.ui.desk.FieldModel;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Code;

/**
 * A text field that writes to its model on each keystroke, so that leaving it never loses anything. Typing replaces
 * what it had, and Escape restores that.
 */
public final class FieldInput extends TextField implements FieldControl {
    /** Half a date is no mistake, so a new complaint waits until the typing pauses. */
    private static final Duration PAUSE = Duration.millis(700);

    private final FieldModel model;
    private final Runnable remarksChanged;
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private List<Remark> remarks = List.of();
    private boolean active;
    private boolean typing;
    private boolean showing;
    private boolean selectOnRelease;

    FieldInput(FieldModel model, Runnable remarksChanged) {
        this.model = model;
        this.remarksChanged = remarksChanged;
        setPrefColumnCount(4);
        if (model.field().kind().isFigure()) {
            setAlignment(Pos.CENTER_RIGHT);
        }
        pause.setOnFinished(event -> {
            refresh();
            remarksChanged.run();
        });
        textProperty().addListener((property, before, text) -> typed(text));
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> selectOnRelease = !active);
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> clicked());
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
    public List<Remark> remarks() {
        return remarks;
    }

    @Override
    public void refresh() {
        // An undo or a fix may change the field under the user's hands.
        typing &= model.values().entry(model.field()).text().equals(getText());
        if (!typing && !model.shown().equals(getText())) {
            show(model.shown());
        }
        String placeholder = model.placeholder();
        setPromptText(placeholder);
        Nodes.mark(this, "worked-out", getText().isEmpty());
        setEditable(model.isEditable());
        List<Remark> now = model.remarks();
        boolean waits = typing && (pause.getStatus() == Animation.Status.RUNNING || isSuggesting());
        remarks = waits ? now.stream().filter(this::isShown).toList() : now;
        for (Remark.Tone tone : List.of(Remark.Tone.ERROR, Remark.Tone.WARNING, Remark.Tone.CHANGED)) {
            Nodes.mark(this, Nodes.styleOf(tone), remarks.stream().anyMatch(remark -> remark.tone() == tone));
        }
        setAccessibleText(model.name() + (getText().isEmpty() && !placeholder.isEmpty() ? ", " + placeholder : ""));
        setAccessibleHelp(
                remarks.isEmpty() ? model.field().help() : remarks.get(0).text());
    }

    private boolean isShown(Remark remark) {
        return remark.tone().compareTo(Remark.Tone.CHANGED) >= 0
                || remarks.stream().anyMatch(shown -> shown.looks().equals(remark.looks()));
    }

    @Override
    public void entered() {
        active = true;
        model.enter();
        selectFromStart();
    }

    @Override
    public void left() {
        active = false;
        typing = false;
        pause.stop();
        Suggestions.of(this).ifPresent(Suggestions::hide);
        model.leave();
        remarksChanged.run();
        positionCaret(0);
    }

    /** Whether the list of codes is open under this field. */
    public boolean isSuggesting() {
        return suggestions().isPresent();
    }

    /** Takes the highlighted code, if there is one, and closes the list. */
    public void acceptSuggestion() {
        suggestions().ifPresent(Suggestions::accept);
    }

    private Optional<Suggestions> suggestions() {
        return Suggestions.of(this).filter(suggestions -> suggestions.isOpenFor(this));
    }

    private void typed(String text) {
        if (showing) {
            return;
        }
        typing = true;
        pause.playFromStart();
        model.type(text);
        Suggestions.of(this).ifPresent(suggestions -> {
            List<Code> found = text.isBlank() || !active ? List.of() : CodeSearch.find(model.choices(), text);
            // Tab takes the best match only where the text is not already a value: a number is never swapped for
            // another.
            boolean takesBest = !found.isEmpty()
                    && (model.values().isInvalid(model.field()) || CodeSearch.isExactly(found.get(0), text));
            suggestions.show(this, found, takesBest ? 0 : -1, this::choose);
        });
    }

    private void pressed(KeyEvent event) {
        Optional<Suggestions> open = suggestions();
        switch (event.getCode()) {
            case UP, DOWN -> {
                if (open.isPresent()) {
                    open.get().move(event.getCode() == KeyCode.DOWN ? 1 : -1);
                    event.consume();
                } else if (event.getCode() == KeyCode.DOWN && event.isAltDown()) {
                    suggestAll();
                    event.consume();
                }
            }
            case TAB -> open.ifPresent(Suggestions::accept);
            case ENTER -> {
                event.consume();
                open.ifPresent(Suggestions::accept);
                fireEvent(new NextField(event.isShiftDown()));
            }
            case ESCAPE -> {
                if (typing || open.isPresent()) {
                    event.consume();
                    open.ifPresent(Suggestions::hide);
                    restore();
                }
            }
            default -> {}
        }
    }

    private void restore() {
        typing = false;
        model.restore();
        refresh();
        selectFromStart();
    }

    private void clicked() {
        if (selectOnRelease && getSelection().getLength() == 0) {
            selectFromStart();
        }
        if (!selectOnRelease || getText().isEmpty()) {
            suggestAll();
        }
    }

    /** Opens the whole list, at the code that the field has. */
    private void suggestAll() {
        List<Code> all = isEditable() ? model.choices() : List.of();
        String text = getText().isEmpty() ? getPromptText() : getText();
        int current = all.stream()
                .map(code -> code.value().equals(text) ? text : code.label())
                .toList()
                .indexOf(text);
        Suggestions.of(this).ifPresent(suggestions -> suggestions.show(this, all, current, this::choose));
    }

    private void choose(Code code) {
        model.type(code.value());
        typing = false;
        refresh();
        selectFromStart();
    }

    private void show(String text) {
        showing = true;
        setText(text);
        showing = false;
        if (active) {
            selectFromStart();
        }
    }

    /** With the caret at the start, a long value shows its beginning. */
    private void selectFromStart() {
        selectRange(getLength(), 0);
    }
}
