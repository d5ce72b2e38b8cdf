package unitdesk.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.filing.Proposal;
import unitdesk.store.Listing;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilingActions;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** The open unit's name, what it is, what can be done with it next, and anything that the user should know first. */
final class TitleBar extends VBox {
    private final Desk desk;
    private final Label name = Nodes.label("", "unit-name");
    private final Label detail = Nodes.label("", "muted");
    private final Label stage = Nodes.whole(Nodes.label("", "stage"));
    private final RemarkList banner = new RemarkList();
    private final Button export;

    TitleBar(Desk desk, Commands commands) {
        super(4);
        this.desk = desk;
        getStyleClass().add("title-bar");
        stage.setId("stage");
        name.setId("unit-name");
        export = commands.button(commands.export, Styles.ACCENT);
        HBox buttons = Nodes.whole(Nodes.row(
                commands.button(commands.copyToDrafts),
                commands.button(commands.addToHistory),
                commands.button(commands.accept),
                commands.button(commands.correct),
                export));
        getChildren().addAll(Nodes.row(Nodes.growing(new VBox(1, name, Nodes.row(stage, detail))), buttons), banner);
        Command next = commands.nextReport;
        buttons.getChildren()
                .add(
                        4,
                        commands.button(new Command(
                                next.label(),
                                next.key(),
                                () -> next.enabled().getAsBoolean()
                                        && !desk.editor().current().isDraft()
                                        && !commands.accept.enabled().getAsBoolean(),
                                next.action())));
    }

    void refresh(Opened opened) {
        Header header = opened.unit().header();
        name.setText(header.has(Header.NAME) ? header.entry(Header.NAME).text().strip() : "New unit");
        detail.setText(Stream.of(
                        header.entry(Header.POLICY_NUMBER).text().strip(),
                        header.get(Header.STATE).map(State::name).orElse(""),
                        header.get(Header.EFFECTIVE).map(Shown::date).orElse(""),
                        opened.isOwn() ? opened.level().toString() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · ")));
        stage.setText(stage(opened));
        Nodes.mark(stage, "draft", opened.isDraft());
        Nodes.show(export, opened.isDraft());
        banner.show(remarks(opened));
    }

    private static String stage(Opened opened) {
        if (opened.fromFile().isPresent()) {
            return "Read-only " + opened.fromFile().get().filing().label();
        }
        return switch (Listing.Stage.of(opened.dossier(), opened.level())) {
            case DRAFT -> "Draft";
            case CORRECTION -> "Correction " + opened.baseline().number();
            case EXPORTED -> "Exported";
            case ACCEPTED -> "Accepted";
        };
    }

    private List<Remark> remarks(Opened opened) {
        FilingActions actions = new FilingActions(desk);
        if (!opened.isWhole()) {
            return List.of(
                    new Remark(
                            Remark.Tone.HINT,
                            "The reports before this one are not at hand, so only its own records are shown and checked. The History tab has them side by side."));
        }
        if (!opened.isDraft()) {
            return actions.isExported()
                    ? List.of(new Remark(
                            Remark.Tone.HINT,
                            "This report has gone out in a file, and is locked.",
                            List.of(new Action("Rejected or not sent: back to draft", actions::reject))))
                    : List.of();
        }
        if (actions.twin().isPresent()) {
            return List.of(new Remark(
                    Remark.Tone.WARNING,
                    "This policy and term has been filed before.",
                    List.of(new Action("Join this draft to its history", actions::join))));
        }
        Optional<String> obstacle = opened.baseline().obstacle();
        if (obstacle.isPresent()) {
            return List.of(
                    new Remark(
                            Remark.Tone.WARNING,
                            obstacle.get()
                                    + " Open its WCSTAT file and add it to the history, or key it and mark it as already filed."));
        }
        Proposal same = actions.sameChange();
        String levels = Shown.list(
                same.steps().stream().map(step -> step.level().number()).toList(), "and");
        return same.steps().isEmpty()
                ? List.of()
                : List.of(new Remark(
                        Remark.Tone.WARNING,
                        "What this corrects also stands at level " + levels + ".",
                        List.of(new Action("Make the same change there…", actions::proposeSameChange))));
    }
}
