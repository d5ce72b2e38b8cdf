package unitdesk.ui.history;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import unitdesk.filing.Development;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** One claim across the report levels, as a table and a small chart. */
final class DevelopmentView extends VBox {
    private final ComboBox<String> claims = new ComboBox<>();
    private final TableView<Development.Stage> table = Tables.table("");
    private final BarChart<String, Number> chart = new BarChart<>(new CategoryAxis(), new NumberAxis());
    private List<Development> all = List.of();

    DevelopmentView() {
        super(6);
        claims.setId("developed-claim");
        claims.setAccessibleText("Claim");
        table.setId("development");
        table.setAccessibleText("The claim at each level");
        Tables.text(table, "Level", 70, stage -> stage.level().number() + (stage.draft() ? " (draft)" : ""));
        Tables.text(table, "Status", 62, stage -> stage.claim().isOpen() ? "Open" : "Closed");
        Tables.text(table, "Class", 52, stage -> text(stage, Claim.CLASS));
        Tables.text(table, "Injury", 52, stage -> text(stage, Claim.INJURY_TYPE));
        Tables.text(table, "Recovery", 72, stage -> text(stage, Claim.RECOVERY));
        Tables.figure(table, "Indemnity", 90, stage -> text(stage, Claim.INCURRED_INDEMNITY));
        Tables.figure(table, "Medical", 90, stage -> text(stage, Claim.INCURRED_MEDICAL));
        Tables.figure(
                table,
                "Incurred",
                90,
                stage -> stage.claim().incurred().map(Dollars::toString).orElse(""));
        Tables.figure(
                table,
                "Paid",
                90,
                stage -> stage.claim().paid().map(Dollars::toString).orElse(""));
        chart.setId("development-chart");
        chart.setAnimated(false);
        chart.setLegendSide(Side.RIGHT);
        chart.setVerticalGridLinesVisible(false);
        chart.setMinHeight(170);
        chart.setPrefHeight(170);
        chart.setCategoryGap(24);
        claims.valueProperty().subscribe(this::showClaim);
        getChildren().addAll(Nodes.row(Nodes.label("Development of claim", "heading"), claims), table, chart);
    }

    void show(List<Development> developments) {
        all = developments;
        Nodes.show(this, !all.isEmpty());
        String selected = claims.getValue();
        List<String> numbers = all.stream().map(Development::claimNumber).toList();
        if (!claims.getItems().equals(numbers)) {
            claims.getSelectionModel().clearSelection();
            claims.getItems().setAll(numbers);
        }
        claims.getSelectionModel().select(selected == null ? 0 : Math.max(0, numbers.indexOf(selected)));
        showClaim();
    }

    private void showClaim() {
        List<Development.Stage> stages = all.stream()
                .filter(claim -> claim.claimNumber().equals(claims.getValue()))
                .flatMap(claim -> claim.stages().stream())
                .toList();
        table.getItems().setAll(stages);
        Tables.fitRows(table, ReportLevel.LAST.number());
        chart.setMaxWidth(220 + 90.0 * stages.size());
        chart.getData()
                .setAll(List.of(series("Incurred", stages, Claim::incurred), series("Paid", stages, Claim::paid)));
    }

    private static XYChart.Series<String, Number> series(
            String name, List<Development.Stage> stages, Function<Claim, Optional<Dollars>> amount) {
        XYChart.Series<String, Number> series = new XYChart.Series<>();
        series.setName(name);
        stages.forEach(stage -> amount.apply(stage.claim())
                .ifPresent(value -> series.getData()
                        .add(new XYChart.Data<>("Level " + stage.level().number(), value.amount()))));
        return series;
    }

    private static String text(Development.Stage stage, Field<?> field) {
        return stage.claim().get(field).map(Shown::value).orElse("");
    }
}
