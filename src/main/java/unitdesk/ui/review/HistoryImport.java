package unitdesk.ui.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import unitdesk.check.Admission;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.Link;
import unitdesk.filing.Sent;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Position;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Adds a file's filings to the user's history. One that is known changes nothing, and one in conflict is left out. */
final class HistoryImport {
    private final Desk desk;
    private final Map<String, Dossier> changed = new LinkedHashMap<>();
    private final Map<Link, Set<String>> owners = new HashMap<>();
    private final List<String> conflicts = new ArrayList<>();
    private Optional<Position> last = Optional.empty();
    private int added;
    private int known;
    private int faulty;

    private HistoryImport(Desk desk) {
        this.desk = desk;
    }

    /** Imports the reports as one undoable step, and tells the user what came of it. */
    static void run(Desk desk, List<ReviewedFile.Report> reports) {
        HistoryImport run = new HistoryImport(desk);
        reports.stream()
                .sorted(Comparator.comparing(report -> report.filing().number()))
                .forEach(run::admit);
        if (run.changed.isEmpty()) {
            run.last.ifPresent(desk.editor()::open);
        } else {
            desk.editor().commit("Add to history", List.copyOf(run.changed.values()), run.last.orElseThrow());
        }
        String summary = (run.added > 0
                        ? "Added " + Shown.count(run.added, "report") + " to the history."
                        : "Nothing was added.")
                + (run.known > 0
                        ? " " + Shown.count(run.known, "report") + (run.known == 1 ? " was" : " were")
                                + " there already."
                        : "");
        if (run.conflicts.isEmpty() && run.faulty == 0) {
            desk.prompts().notice(summary);
        } else if (run.conflicts.isEmpty()) {
            desk.prompts()
                    .tell(
                            "The history now has errors",
                            summary + " " + Shown.count(run.faulty, "report") + (run.faulty == 1 ? " has" : " have")
                                    + " errors. Corrections will build on what was added, so if the bureau did not accept this file, undo the import.");
        } else {
            desk.prompts()
                    .tell(
                            "Some reports conflict with the history",
                            summary + " These were left out:\n\n" + String.join("\n\n", run.conflicts)
                                    + "\n\nIf the history is the wrong one, undo its import, or restore a backup from before it.");
        }
    }

    private void admit(ReviewedFile.Report report) {
        Filing filing = report.filing();
        List<Dossier> homes = homes(filing);
        Dossier dossier = homes.stream().reduce(HistoryImport::merged).orElseGet(Dossier::create);
        Admission admission = Admission.of(filing, dossier.history());
        if (admission.outcome() == Admission.Outcome.CONFLICT) {
            conflicts.add("Policy " + filing.link().policyNumber() + ", report " + filing.label() + ": "
                    + String.join(" ", admission.conflicts()));
            return;
        }
        last = Optional.of(new Position(dossier.id(), filing.level()));
        if (admission.outcome() == Admission.Outcome.KNOWN) {
            known++;
            return;
        }
        added++;
        faulty += report.tally().errors() > 0 ? 1 : 0;
        homes.stream().skip(1).forEach(other -> changed.put(other.id(), Dossier.empty(other.id())));
        LocalDate date = report.sent().orElse(desk.settings().reference().today());
        Dossier grown = dossier.with(
                new Sent(filing, Sent.Status.ACCEPTED, Sent.Source.IMPORT, date, report.file(), Optional.empty()));
        changed.put(grown.id(), grown);
        grown.history()
                .links()
                .forEach(link ->
                        owners.computeIfAbsent(link, any -> new HashSet<>()).add(grown.id()));
    }

    /**
     * The dossiers of the filing's policy. A correction of link data may join two. Without any, a lone draft of a later
     * level was waiting for this history.
     */
    private List<Dossier> homes(Filing filing) {
        List<Dossier> all = filing.links()
                .flatMap(link -> Stream.concat(
                        desk.library().withLink(link).stream().map(Dossier::id),
                        owners.getOrDefault(link, Set.of()).stream()))
                .distinct()
                .map(id -> changed.containsKey(id)
                        ? changed.get(id)
                        : desk.library().get(id))
                .toList();
        List<Dossier> filed =
                all.stream().filter(dossier -> !dossier.history().isEmpty()).toList();
        boolean draftsClash = filed.stream()
                        .flatMap(dossier -> dossier.drafts().keySet().stream())
                        .distinct()
                        .count()
                < filed.stream().mapToLong(dossier -> dossier.drafts().size()).sum();
        return filed.isEmpty()
                ? all.stream()
                        .filter(dossier -> !dossier.isEmpty()
                                && dossier.draft(ReportLevel.FIRST).isEmpty())
                        .limit(1)
                        .toList()
                : filed.subList(0, draftsClash ? 1 : filed.size());
    }

    private static Dossier merged(Dossier one, Dossier other) {
        Dossier merged = one;
        for (Sent sent : other.sent()) {
            merged = merged.with(sent);
        }
        for (Unit draft : other.drafts().values()) {
            merged = merged.withDraft(draft);
        }
        return merged;
    }
}
