package unitdesk.ui.desk;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;

/** Everything that the user has done since the start, across all units, to take back or do again. */
public final class UndoHistory {
    /**
     * One thing done.
     *
     * @param dossiers the policies that it touched
     */
    public record Step(String label, Set<String> dossiers, Runnable undo, Runnable redo) {}

    private static final int MOST_STEPS = 1000;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    /** Records a step that has been done. */
    public void add(Step step) {
        done.push(step);
        undone.clear();
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    /** Does something to the settings, and records how to take it back. */
    public void perform(String label, Runnable undo, Runnable redo) {
        redo.run();
        add(new Step(label, Set.of(), undo, redo));
    }

    void drop(Step step) {
        done.removeFirstOccurrence(step);
    }

    /** A file that has left the machine cannot be called back, so neither can what led up to it. */
    void forget(Set<String> dossiers) {
        done.removeIf(step -> !Collections.disjoint(step.dossiers, dossiers));
        undone.removeIf(step -> !Collections.disjoint(step.dossiers, dossiers));
    }

    public Optional<Step> nextUndo() {
        return Optional.ofNullable(done.peek());
    }

    public Optional<Step> nextRedo() {
        return Optional.ofNullable(undone.peek());
    }

    void undo() {
        if (!done.isEmpty()) {
            undone.push(done.pop());
            undone.element().undo.run();
        }
    }

    void redo() {
        if (!undone.isEmpty()) {
            done.push(undone.pop());
            done.element().redo.run();
        }
    }
}
