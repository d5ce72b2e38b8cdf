package unitdesk.ui.losses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.check.Tally;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Prompts;
import unitdesk.unit.Claim;
import unitdesk.unit.Place;

/** Which claim is selected, and what the list says of each. Past the last claim is a blank one to type in. */
final class LossesModel {
    /** One line of the list. */
    record Line(int row, Claim claim, Tally tally, String change) {}

    private static final String TO_VALUE = "To value";

    private final Editor editor;
    private final Prompts prompts;
    private Optional<Opened> last = Optional.empty();
    private int selected;

    LossesModel(Editor editor, Prompts prompts) {
        this.editor = editor;
        this.prompts = prompts;
    }

    int selected() {
        return selected;
    }

    void select(int row) {
        editor.endVisit();
        selected = row;
    }

    int count() {
        return editor.current().unit().losses().size();
    }

    void follow(Opened opened) {
        if (last.filter(opened::isSameReportAs).isEmpty()) {
            selected = 0;
        }
        last = Optional.of(opened);
        selected = Math.max(0, Math.min(selected, opened.isDraft() ? count() : count() - 1));
    }

    List<Line> lines(Opened opened) {
        Map<Integer, List<Finding>> findings = editor.attention().ripe(opened).stream()
                .filter(finding -> finding.place().part() == Place.Part.CLAIM)
                .collect(Collectors.groupingBy(finding -> finding.place().row()));
        List<Claim> claims = opened.unit().losses();
        return IntStream.range(0, claims.size())
                .mapToObj(row -> new Line(
                        row,
                        claims.get(row),
                        findings.containsKey(row) ? Tally.of(findings.get(row)) : Tally.NONE,
                        change(opened, row, findings.getOrDefault(row, List.of()))))
                .toList();
    }

    /** The claims of a subsequent report that were open, and are still as they were last reported. */
    static List<Line> awaitingValues(List<Line> lines) {
        return lines.stream().filter(line -> line.change.equals(TO_VALUE)).toList();
    }

    private static String change(Opened opened, int row, List<Finding> findings) {
        if (opened.changes().isEmpty()) {
            return "";
        }
        if (findings.stream().anyMatch(finding -> finding.rule() == Rule.CLAIM_NOT_VALUED && finding.isOpen())) {
            return TO_VALUE;
        }
        Claim claim = opened.unit().losses().get(row);
        return opened.changes()
                .get()
                .filedClaim(row)
                .map(filed -> filed.meansTheSameAs(claim) ? "" : "Changed")
                .orElse("New");
    }

    void remove() {
        int row = selected;
        if (editor.current().isDraft() && row < count()) {
            Place place = Place.claim(row, Claim.NUMBER);
            String name = editor.current().unit().nameOf(place);
            editor.edit("Remove claim", unit -> unit.changeLosses(claims -> claims.remove(row)), place);
            selected = Math.max(0, Math.min(row, count() - 1));
            prompts.noticeWithUndo(name + " was removed.", editor);
        }
    }

    void restore(Claim claim) {
        editor.edit(
                "Revert", unit -> unit.changeLosses(claims -> claims.add(claim)), Place.claim(count(), Claim.NUMBER));
    }
}
