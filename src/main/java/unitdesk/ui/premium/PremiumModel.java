package unitdesk.ui.premium;

import java.util.List;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.ui.desk.Opened;
import unitdesk.unit.Place;

/** Which lines the premium pane lists, and which of them it explains. */
final class PremiumModel {
    /** One line of the list, as it looks. */
    record Item(
            int number, String name, String value, boolean total, boolean keyed, boolean incomplete, boolean idle) {}

    private int period;
    private int selected = Lines.STANDARD_PREMIUM;
    private boolean all;

    int period() {
        return period;
    }

    int selected() {
        return selected;
    }

    void select(int line) {
        selected = line;
    }

    void showPeriod(int index) {
        period = index;
    }

    void showAll(boolean allLines) {
        all = allLines;
    }

    PeriodSheet sheet(Opened opened) {
        period = Math.min(period, opened.worksheet().periods().size() - 1);
        return opened.worksheet().periods().get(period);
    }

    List<Item> items(Opened opened) {
        return sheet(opened).lines().stream()
                .filter(line -> all || line.isInUse())
                .map(line -> new Item(
                        line.number(),
                        line.name(),
                        line.text(),
                        line.isMainTotal(),
                        line.isKeyed() && !line.text().isEmpty(),
                        line.figure() instanceof Figure.Incomplete,
                        !line.isInUse() && (line.text().isEmpty() || line.text().equals("0"))))
                .toList();
    }

    void keepSelectionAmong(List<Item> items) {
        if (items.stream().noneMatch(item -> item.number == selected)) {
            selected = Lines.STANDARD_PREMIUM;
        }
    }

    /** The pane explains the line of the row that is being keyed. */
    void follow(Opened opened, Place place) {
        if ((place.part() != Place.Part.PERIOD && place.part() != Place.Part.EXPOSURE)
                || place.period() >= opened.worksheet().periods().size()) {
            return;
        }
        period = place.period();
        if (place.part() == Place.Part.EXPOSURE) {
            sheet(opened)
                    .row(place.row())
                    .map(premium -> premium.row().line())
                    .filter(line -> line > 0)
                    .ifPresent(line -> selected = totalOf(line));
        }
    }

    private int totalOf(int line) {
        if (all) {
            return line;
        }
        return line == Lines.CLASS_PREMIUM
                ? Lines.MANUAL_PREMIUM
                : line == Lines.LOADING_PREMIUM ? Lines.NON_RATABLE_PREMIUM : line;
    }
}
