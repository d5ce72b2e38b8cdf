package unitdesk.ui.exposure;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import unitdesk.ui.parts.Nodes;

/** The grid's row of headings, and the widths that its lines share with it. */
final class GridHeadings extends HBox {
    /** Each line ends in two buttons. */
    static final double BUTTON_EMS = 1.6;

    GridHeadings() {
        getStyleClass().add("grid-headings");
        setViewOrder(-1);
        for (Column column : Column.ALL) {
            Label heading = Nodes.label(column.heading());
            if (column.field().kind().isFigure()) {
                heading.getStyleClass().add("align-right");
            }
            Nodes.tip(heading, () -> column.field().help());
            getChildren().add(sized(heading, column.ems()));
        }
        getChildren().addAll(sized(new Region(), BUTTON_EMS), sized(new Region(), BUTTON_EMS));
    }

    static <R extends Region> R sized(R region, double ems) {
        if (ems == 0) {
            region.setMinWidth(60);
            region.setPrefWidth(0);
            return Nodes.growing(region);
        }
        String width = Math.round(ems * 13) + "px";
        region.setStyle("-fx-min-width: " + width + "; -fx-pref-width: " + width + "; -fx-max-width: " + width);
        return region;
    }
}
