package unitdesk.ui.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import unitdesk.filing.OtherLevel;
import unitdesk.filing.Surroundings;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.ControlTotalsView;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.LossSums;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The side pane of the Losses tab: the unit's loss totals, and the selected claim at each level. */
final class LossPane extends VBox {
    private final ControlTotalsView controlTotals;
    private final Figures sums = new Figures("", "Incurred", "Paid");
    private final Figures development = new Figures("Level", "Incurred", "Paid");
    private final Label open = Nodes.label("", "muted", "small");
    private final Label claimTitle = Nodes.label("", "heading");

    LossPane(ControlTotalsView controlTotals) {
        getStyleClass().add("side-pane");
        setId("loss-pane");
        development.setId("claim-development");
        this.controlTotals = controlTotals;
        getChildren()
                .addAll(
                        Nodes.styled(Nodes.row(Nodes.label("Losses", "pane-title"), Nodes.gap(), open), "pane-head"),
                        Nodes.styled(new VBox(14, sums, controlTotals, new VBox(4, claimTitle, development)), "inset"));
    }

    void refresh(Opened opened, Optional<Claim> selected) {
        LossSums claims = opened.review().lossSums();
        open.setText(Shown.count(claims.count(), "claim") + ", " + claims.open() + " open");
        sums.show(List.of(
                List.of("Indemnity", sum(claims, Claim.INCURRED_INDEMNITY), sum(claims, Claim.PAID_INDEMNITY)),
                List.of("Medical", sum(claims, Claim.INCURRED_MEDICAL), sum(claims, Claim.PAID_MEDICAL)),
                List.of("Expense (ALAE)", sum(claims, Claim.INCURRED_ALAE), sum(claims, Claim.PAID_ALAE))));
        Nodes.show(controlTotals, opened.isOwn());
        controlTotals.refresh();
        claimTitle.setText(selected.map(claim ->
                        "Development of claim " + claim.entry(Claim.NUMBER).text())
                .orElse(""));
        Nodes.show(development, selected.isPresent());
        selected.ifPresent(claim -> development.show(stages(opened, claim)));
    }

    void focus(Place total) {
        controlTotals.focus(total);
    }

    private static List<List<String>> stages(Opened opened, Claim claim) {
        Surroundings around = opened.baseline().surroundings();
        SortedMap<ReportLevel, List<List<String>>> stages = new TreeMap<>();
        for (OtherLevel level : around.others()) {
            around.renumbered()
                    .counterpart(claim, level.own())
                    .ifPresent(there -> stages.put(
                            level.level(),
                            List.of(stage(
                                    level.level(),
                                    opened.isDraft()
                                                    && opened.dossier()
                                                            .draft(level.level())
                                                            .isPresent()
                                            ? ", draft"
                                            : "",
                                    there))));
        }
        Optional<Claim> filed = opened.isCorrection()
                ? around.start().flatMap(start -> around.renumbered().counterpart(claim, start.claims()))
                : Optional.empty();
        stages.put(
                opened.level(),
                Stream.concat(
                                filed
                                        .filter(was -> !was.meansTheSameAs(claim))
                                        .map(was -> stage(opened.level(), ", as filed", was))
                                        .stream(),
                                Stream.of(stage(opened.level(), opened.isDraft() ? ", draft" : "", claim)))
                        .toList());
        return stages.values().stream().flatMap(List::stream).toList();
    }

    private static List<String> stage(ReportLevel level, String remark, Claim claim) {
        return List.of(
                level.number()
                        + (claim.isOpen() ? "  Open" : claim.is(Claim.STATUS, Claim.CLOSED) ? "  Closed" : "")
                        + remark,
                amount(claim.incurred()),
                amount(claim.paid()));
    }

    private static String sum(LossSums claims, Field<Dollars> field) {
        return amount(claims.sum(field));
    }

    private static String amount(Optional<Dollars> amount) {
        return amount.map(Dollars::toString).orElse("incomplete");
    }

    /** A few lines of a name and two amounts. Its labels are kept, since it changes on every keystroke. */
    private static final class Figures extends GridPane {
        private final List<List<Label>> lines = new ArrayList<>();

        Figures(String... headings) {
            getStyleClass().add("figures");
            for (int column = 0; column < headings.length; column++) {
                ColumnConstraints constraints = column == 0 ? new ColumnConstraints() : new ColumnConstraints(76);
                constraints.setHgrow(column == 0 ? Priority.ALWAYS : Priority.NEVER);
                constraints.setHalignment(column == 0 ? HPos.LEFT : HPos.RIGHT);
                getColumnConstraints().add(constraints);
                add(Nodes.label(headings[column], "muted", "small"), column, 0);
            }
        }

        void show(List<List<String>> rows) {
            while (lines.size() < rows.size()) {
                List<Label> line = List.of(new Label(), new Label(), new Label());
                lines.add(line);
                addRow(lines.size(), line.toArray(Node[]::new));
            }
            while (lines.size() > rows.size()) {
                getChildren().removeAll(lines.remove(lines.size() - 1));
            }
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    lines.get(row).get(column).setText(rows.get(row).get(column));
                }
            }
        }
    }
}
