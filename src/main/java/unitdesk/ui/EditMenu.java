package unitdesk.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import unitdesk.check.Finding;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FindingActions;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.ui.tables.TableActions;
import unitdesk.unit.Place;

/** The Edit menu, whose commands act on whatever row, claim or problem has the keyboard. */
record EditMenu(Desk desk, Commands commands, Workspace panes) {
    void addTo(Menus menus) {
        BooleanSupplier hasRows = commands.when(opened -> opened.isDraft()
                && (page() == UnitView.Page.LOSSES || (page() == UnitView.Page.EXPOSURE && opened.canEditExposure())));
        FindingActions findings = new FindingActions(desk);
        Predicate<Finding> fixable =
                finding -> finding.isOpen() && finding.fix().isPresent();
        Command redo = Command.of(
                "_Redo", "Shortcut+Y", () -> desk.undoHistory().nextRedo().isPresent(), desk.editor()::redo);
        Command remove = Command.of(
                "Re_move row or claim",
                "Shortcut+Minus",
                hasRows,
                () -> panes.unit().select(page()).remove());
        Command paste = Command.of(
                "Pas_te rows or claims…",
                "Shortcut+Shift+V",
                hasRows,
                () -> page().target().ifPresent(commands.tables::paste));
        menus.whenEnabled(Command.of(
                "Paste", "Shortcut+V", () -> hasRows.getAsBoolean() && TableActions.hasBlock(), paste.action()));
        menus.add(
                "_Edit",
                List.of(
                        List.of(
                                Command.of(
                                        "_Undo",
                                        "Shortcut+Z",
                                        () -> desk.undoHistory().nextUndo().isPresent(),
                                        desk.editor()::undo),
                                redo),
                        List.of(
                                Command.of(
                                        "_Add row or claim",
                                        "Shortcut+Enter",
                                        hasRows,
                                        () -> panes.unit().select(page()).add()),
                                remove,
                                commands.addCharge,
                                commands.addPeriod),
                        List.of(
                                Command.of(
                                        "Cop_y all rows or claims",
                                        "Shortcut+Shift+R",
                                        commands.when(any -> page().target().isPresent()),
                                        () -> page().target().ifPresent(commands.tables::copy)),
                                paste),
                        List.of(
                                Command.of(
                                        "_Fix this problem",
                                        "Alt+Enter",
                                        () -> finding(fixable).isPresent(),
                                        () -> finding(fixable).ifPresent(findings::fix)),
                                Command.of(
                                        "_Override or answer…",
                                        "Shortcut+M",
                                        () -> finding(Finding::takesNote).isPresent(),
                                        () -> finding(Finding::takesNote).ifPresent(findings::note)),
                                Command.of(
                                        "Re_vert to the filed value",
                                        "Shortcut+U",
                                        () -> changedPlace().isPresent(),
                                        () -> changedPlace().ifPresent(place -> PlaceModel.revert(desk, place))))));
        menus.alias(redo, "Shortcut+Shift+Z");
        menus.alias(remove, "Shortcut+Subtract");
    }

    private UnitView.Page page() {
        return panes.unit().page();
    }

    /** The finding that is selected in the problem list, or else one at the field that has the keyboard. */
    private Optional<Finding> finding(Predicate<Finding> wanted) {
        if (desk.editor().opened().filter(Opened::isDraft).isEmpty()) {
            return Optional.empty();
        }
        return panes.unit().problems().focused().map(List::of).orElseGet(new FindingActions(desk)::here).stream()
                .filter(wanted)
                .findFirst();
    }

    private Optional<Place> changedPlace() {
        return desk.editor()
                .opened()
                .flatMap(opened -> desk.editor()
                        .attention()
                        .place()
                        .filter(place -> opened.canEdit(place)
                                && opened.changes()
                                        .filter(changes -> changes.isChanged(place))
                                        .isPresent()));
    }
}
