package unitdesk.ui.exposure;

import java.util.List;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;

/** A column of the grid: its field, its heading, and its width in ems. The class takes what is left. */
record Column(Field<?> field, String heading, double ems) {
    static final List<Column> ALL = List.of(
            new Column(Exposure.CLASS, "Class or code", 0),
            new Column(Exposure.EXPOSURE, "Exposure", 8.2),
            new Column(Exposure.RATE, "Rate", 6.2),
            new Column(Exposure.MINIMUM, "Minimum", 5.8),
            new Column(Exposure.PREMIUM, "Premium", 7.4),
            new Column(Exposure.COVERAGE, "Cov.", 3.2),
            new Column(Exposure.NON_RATABLE, "Non-\nratable", 4.4));

    /** Few units have a minimum or increased limits, and the class names can use the room. */
    boolean isRare() {
        return field == Exposure.MINIMUM || field == Exposure.NON_RATABLE;
    }
}
