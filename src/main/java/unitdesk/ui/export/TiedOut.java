package unitdesk.ui.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.book.PlannedReport;
import unitdesk.check.TieOut;
import unitdesk.filing.Filing;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;

/** Says which of a file's reports are tied out against their control totals. */
@Internal
public final class TiedOut {
    private static final int MOST_NAMED = 4;

    private TiedOut() {}

    public static Optional<Remark> remark(List<PlannedReport> reports) {
        List<PlannedReport> going =
                reports.stream().filter(report -> report.filing().isPresent()).toList();
        if (going.isEmpty()) {
            return Optional.empty();
        }
        Map<TieOut.Standing, List<Filing>> names = new EnumMap<>(TieOut.Standing.class);
        going.forEach(report -> names.computeIfAbsent(report.tiedOut(), any -> new ArrayList<>())
                .add(report.filing().orElseThrow()));
        String words = names.entrySet().stream()
                .map(group -> lead(group.getKey()) + (going.size() == 1 ? "" : ": " + named(group.getValue())) + ".")
                .collect(Collectors.joining(" "));
        return Optional.of(new Remark(
                names.keySet().equals(Set.of(TieOut.Standing.TIED)) ? Remark.Tone.SETTLED : Remark.Tone.HINT, words));
    }

    private static String lead(TieOut.Standing standing) {
        return switch (standing) {
            case TIED -> "Tied out against the control totals";
            case PARTLY -> "Partly tied out, with some control totals not keyed";
            case OFF -> "Not tied out, with a control total that differs";
            case NOT_KEYED -> "Not tied out, with no control totals keyed";
        };
    }

    private static String named(List<Filing> filings) {
        return filings.size() > MOST_NAMED
                ? Shown.count(filings.size(), "report")
                : Shown.list(filings.stream().map(TiedOut::nameOf).toList(), "and");
    }

    private static String nameOf(Filing filing) {
        return filing.link().policyNumber() + " of " + filing.link().effective().getYear() + " (" + filing.label()
                + ")";
    }
}
