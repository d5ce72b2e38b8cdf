package unitdesk.ui.premium;

import java.util.List;
import java.util.Optional;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.Worksheet;
import unitdesk.premium.WorksheetLine;
import unitdesk.ui.desk.Opened;
import unitdesk.unit.Dollars;
import unitdesk.unit.Place;

/** Which lines the premium pane lists, and which of them it explains. */
final class PremiumModel {
    /** One line of the list, as it looks. */
    record Item(
            int number,
            String name,
            String value,
            Optional<String> recomputed,
            boolean total,
            boolean keyed,
            boolean incomplete,
            boolean idle) {}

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
        Optional<PeriodSheet> recomputed = recomputed(opened)
                .map(worksheet -> worksheet
                        .periods()
                        .get(Math.min(period, worksheet.periods().size() - 1)));
        return sheet(opened).lines().stream()
                .filter(line -> all || line.isInUse())
                .map(line -> new Item(
                        line.number(),
                        line.name(),
                        reported(opened, line),
                        recomputed.map(sheet -> sheet.line(line.number()).text()),
                        line.isMainTotal(),
                        recomputed.isEmpty() && line.isKeyed() && !line.text().isEmpty(),
                        line.figure() instanceof Figure.Incomplete,
                        !line.isInUse() && (line.text().isEmpty() || line.text().equals("0"))))
                .toList();
    }

    /** The selected line in the unit's numbers. Where a file's amounts lead elsewhere than its exposures, both ways are shown. */
    String explanation(Opened opened) {
        WorksheetLine line = sheet(opened).line(selected);
        String asItStands = String.join("\n", line.explanation());
        return recomputed(opened)
                .map(worksheet -> worksheet.periods().get(period).line(selected))
                .filter(computed -> !computed.text().equals(line.text()))
                .map(computed -> "Computed:\n" + String.join("\n", computed.explanation())
                        + "\nFrom the amounts in the file:\n" + asItStands)
                .orElse(asItStands);
    }

    static Optional<Worksheet> recomputed(Opened opened) {
        return opened.fromFile()
                .map(filing -> filing.recomputed(opened.reference().tables()));
    }

    static Optional<String> stated(Opened opened, String key) {
        return opened.fromFile().flatMap(filing -> filing.stated(key)).map(Dollars::toString);
    }

    private static String reported(Opened opened, WorksheetLine line) {
        return opened.fromFile().map(filing -> filing.reported(line)).orElse(line.text());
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
