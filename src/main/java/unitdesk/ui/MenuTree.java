package unitdesk.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import unitdesk.check.Finding;
import unitdesk.exchange.table.Target;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FindingActions;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.ui.parts.Sheets;
import unitdesk.ui.review.FileOpener;
import unitdesk.ui.review.RecentFiles;
import unitdesk.ui.tables.TableActions;
import unitdesk.unit.Place;

/** Which command stands in which menu, and the commands that act on the panes themselves. */
final class MenuTree {

    private final Desk desk;
    private final Commands commands;
    private final Workspace panes;
    private final Sheets sheets;
    private final Menus menus;

    private MenuTree(Desk desk, Commands commands, Workspace panes, Sheets sheets) {
        this.desk = desk;
        this.commands = commands;
        this.panes = panes;
        this.sheets = sheets;
        this.menus = new Menus(commands, sheets);
    }

    static Menus build(Desk desk, Commands commands, Workspace panes, Sheets sheets, FileOpener opener, Runnable quit) {
        MenuTree tree = new MenuTree(desk, commands, panes, sheets);
        tree.file(opener, quit);
        tree.edit();
        tree.view();
        tree.rest();
        return tree.menus;
    }

    private void file(FileOpener opener, Runnable quit) {
        BooleanSupplier open = commands.when(any -> true);
        Menu file = menus.add(
                "_File",
                List.of(
                        List.of(commands.newUnit, commands.open, commands.sample),
                        List.of(
                                commands.addToHistory,
                                commands.copyToDrafts,
                                commands.copyAllToDrafts,
                                commands.closeFile),
                        List.of(commands.importExposures, commands.importLosses),
                        List.of(
                                commands.export,
                                commands.log,
                                commands.saveUnitFile,
                                Command.of(
                                        "Save a review co_py as PDF…",
                                        "Shortcut+P",
                                        open,
                                        commands.tables::saveReviewCopy)),
                        List.of(commands.backUp, commands.restore),
                        List.of(Command.of("_Quit", "Shortcut+Q", quit))));
        menus.addSubmenu(
                file,
                file.getItems().size() - 5,
                "Save as CS_V",
                () -> List.of(
                        Command.of("Exposure…", "", open, () -> commands.tables.save(Target.EXPOSURES)),
                        Command.of("Losses…", "", open, () -> commands.tables.save(Target.LOSSES)),
                        Command.of("Findings…", "", open, commands.tables::saveFindings)));
        menus.addSubmenu(
                file,
                2,
                "Open _recent",
                () -> RecentFiles.all(desk.settings()).stream()
                        .map(path ->
                                Command.of(path.toString().replace("_", "__"), "", () -> opener.open(List.of(path))))
                        .toList());
    }

    private void edit() {
        BooleanSupplier hasRows = commands.when(opened -> opened.isDraft()
                && (page() == UnitView.Page.LOSSES || (page() == UnitView.Page.EXPOSURE && opened.canEditExposure())));
        FindingActions findings = new FindingActions(desk);
        Predicate<Finding> fixable =
                finding -> finding.isOpen() && finding.fix().isPresent();
        Command redo = Command.of(
                "_Redo", "Shortcut+Y", () -> desk.history().nextRedo().isPresent(), desk.editor()::redo);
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
                                        () -> desk.history().nextUndo().isPresent(),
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

    private void view() {
        BooleanSupplier open = commands.when(any -> true);
        FindingActions findings = new FindingActions(desk);
        menus.add(
                "_View",
                List.of(
                        Stream.of(UnitView.Page.values())
                                .map(page -> Command.of(
                                        page.title(),
                                        "Shortcut+" + (page.index() + 1),
                                        open,
                                        () -> panes.unit().go(page)))
                                .toList(),
                        List.of(
                                Command.of("_Premium", "Shortcut+6", open, panes.premium()::focusList),
                                Command.of(
                                        "Problem _list",
                                        "Shortcut+7",
                                        open,
                                        panes.unit().problems()::focusList),
                                Command.of("_Search units", "Shortcut+F", panes::focusUnits)),
                        List.of(
                                Command.of("_Next problem", "F8", open, () -> findings.step(true)),
                                Command.of("P_revious problem", "Shift+F8", open, () -> findings.step(false))),
                        List.of(Command.of("Light or _dark", "", () -> Theme.toggle(desk.settings())))));
    }

    private void rest() {
        menus.add(
                "_Unit",
                List.of(
                        List.of(commands.duplicate, commands.renew, commands.delete),
                        List.of(commands.earlierVersions, commands.deletedDrafts),
                        List.of(commands.helper, commands.split, commands.shortRate),
                        List.of(commands.caseReport, commands.rating)));
        menus.add(
                "F_iling",
                List.of(
                        List.of(commands.correct, commands.nextReport, commands.sameChange),
                        List.of(commands.recovery, commands.fraud, commands.deleteReport),
                        List.of(commands.accept, commands.reject, commands.markAsFiled)));
        menus.add(
                "_Tools",
                List.of(
                        List.of(commands.settings, commands.sender),
                        List.of(commands.carrierData, commands.codeTables)));
        Runnable keys = () -> sheets.show(Help.keys(menus.commands()));
        menus.add(
                "_Help",
                List.of(
                        List.of(
                                Command.of("This _field", "F1", () -> {
                                    if (!Help.onField(sheets.getScene())) {
                                        keys.run();
                                    }
                                }),
                                Command.of("_Keys", "Shift+F1", keys)),
                        List.of(Command.of("_About UnitDesk", "", () -> Help.about(desk)))));
    }

    private UnitView.Page page() {
        return panes.unit().page();
    }

    /** The finding that is selected in the problem list, or else one at the field that has the keyboard. */
    private Optional<Finding> finding(Predicate<Finding> wanted) {
        return panes.unit().problems().focused().map(List::of).orElseGet(new FindingActions(desk)::here).stream()
                .filter(wanted)
                .filter(any -> desk.editor().current().isDraft())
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
