package unitdesk.ui.export;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import unitdesk.store.Listing;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The list of drafts, each with a box that puts it in the file. */
final class DraftChoice extends ListView<Listing> {
    private final Map<String, Set<ReportLevel>> chosen = new LinkedHashMap<>();
    private final Runnable changed;

    /** The drafts of the given policies come first, and are ticked. */
    DraftChoice(List<Listing> drafts, Set<String> policies, Runnable changed) {
        this.changed = changed;
        getItems()
                .setAll(drafts.stream()
                        .sorted(Comparator.comparing((Listing draft) -> !policies.contains(draft.dossier()))
                                .thenComparing(Listing::name)
                                .thenComparing(Listing::dossier)
                                .thenComparing(Listing::level))
                        .toList());
        getItems().stream().filter(draft -> policies.contains(draft.dossier())).forEach(draft -> set(draft, true));
        setId("export-drafts");
        getSelectionModel().selectFirst();
        setAccessibleText("Drafts to export. Space ticks one.");
        setPrefHeight(Math.min(6, drafts.size()) * 29 + 4);
        setMinHeight(Region.USE_PREF_SIZE);
        Lists.cells(this, this::line);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && !getItems().isEmpty()) {
                event.consume();
                toggle(getItems().get(Math.max(0, getFocusModel().getFocusedIndex())));
            }
        });
    }

    /** The ticked levels of each policy, by its id. Later ticks do not change it. */
    Map<String, Set<ReportLevel>> chosen() {
        return new LinkedHashMap<>(chosen);
    }

    void tickAllWithoutErrors() {
        getItems().stream().filter(draft -> draft.tally().errors() == 0).forEach(draft -> set(draft, true));
        Lists.redraw(this);
        changed.run();
    }

    private void toggle(Listing draft) {
        set(draft, !isTicked(draft));
        // The box that was clicked is made anew, and must not take the keyboard with it.
        requestFocus();
        Lists.redraw(this);
        changed.run();
    }

    private boolean isTicked(Listing draft) {
        return chosen.getOrDefault(draft.dossier(), Set.of()).contains(draft.level());
    }

    private void set(Listing draft, boolean ticked) {
        Set<ReportLevel> levels = new HashSet<>(chosen.getOrDefault(draft.dossier(), Set.of()));
        if (ticked) {
            levels.add(draft.level());
        } else {
            levels.remove(draft.level());
        }
        chosen.compute(draft.dossier(), (id, old) -> levels.isEmpty() ? null : Set.copyOf(levels));
    }

    private Node line(Listing draft) {
        CheckBox box = new CheckBox(draft.name().isEmpty() ? "New unit" : draft.name());
        box.setMnemonicParsing(false);
        box.setSelected(isTicked(draft));
        box.setFocusTraversable(false);
        box.setOnAction(event -> toggle(draft));
        String what = draft.policyNumber()
                + draft.effective().map(day -> " · " + Shown.date(day)).orElse("") + " · " + draft.inWords();
        HBox line = Nodes.row(Nodes.growing(box), Nodes.badges(draft.tally()), Nodes.whole(Nodes.label(what, "muted")));
        line.setAccessibleText(box.getText() + ", " + what + (box.isSelected() ? ", ticked" : ""));
        return line;
    }
}
