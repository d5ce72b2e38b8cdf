package unitdesk.ui.export;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import unitdesk.check.Outgoing;
import unitdesk.exchange.Disk;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.Transmission;
import unitdesk.reference.Reference;
import unitdesk.store.ExportedFile;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Position;
import unitdesk.unit.Unit;

/**
 * The drafts of one file, each worked out against its policy's history and the reports before it in the same file.
 *
 * @param owners the id of each filing's dossier
 */
record ExportPlan(Map<Position, Outgoing> drafts, List<Filing> filings, Map<Filing, String> owners) {
    static ExportPlan of(Desk desk, Collection<Position> chosen) {
        Reference reference = desk.settings().reference();
        Map<Position, Outgoing> drafts = new LinkedHashMap<>();
        Map<Filing, String> owners = new LinkedHashMap<>();
        Map<String, History> histories = new HashMap<>();
        Map<Link, String> firstOwners = new HashMap<>();
        for (Position position :
                chosen.stream().sorted(Comparator.comparing(Position::level)).toList()) {
            Dossier dossier = desk.library().get(position.dossier());
            Unit draft = dossier.draft(position.level()).orElseThrow();
            History history = histories.computeIfAbsent(dossier.id(), id -> dossier.history());
            Outgoing outgoing = Outgoing.of(draft, history, reference);
            boolean twice = outgoing.filing()
                    .map(filing -> firstOwners.computeIfAbsent(filing.link(), link -> dossier.id()))
                    .filter(owner -> !owner.equals(dossier.id()))
                    .isPresent();
            if (twice || desk.library().filedTwin(dossier.id(), draft).isPresent()) {
                outgoing = outgoing.refused(
                        twice
                                ? "Another draft in this file has the same carrier, policy number, state and date."
                                : "A report with this carrier, policy number, state and date has been filed already. Open the draft to make it a correction.");
            }
            drafts.put(position, outgoing);
            outgoing.filing().ifPresent(filing -> {
                owners.put(filing, dossier.id());
                histories.put(dossier.id(), history.with(filing));
            });
        }
        return new ExportPlan(drafts, List.copyOf(owners.keySet()), owners);
    }

    /** Whether there is something to send, and nothing stands in the way of any of it. */
    boolean isReady() {
        return !filings.isEmpty() && drafts.values().stream().allMatch(draft -> draft.isReady() || draft.isUnchanged());
    }

    /** Writes the file, and only then changes any status. A test file changes none and sets no default, since nothing is filed by it. */
    ExportedFile export(Desk desk, Transmission transmission, Path file) {
        byte[] bytes = transmission.bytes(desk.settings().parser());
        Disk.write(file, bytes);
        ExportedFile logged = ExportedFile.of(transmission, file);
        desk.autosave().save("file " + logged.id(), store -> store.log(logged, bytes));
        if (transmission.type() != Transmission.Type.TEST) {
            Map<String, Dossier> dossiers = new LinkedHashMap<>();
            owners.forEach((filing, id) -> dossiers.put(
                    id,
                    dossiers.getOrDefault(id, desk.library().get(id)).exported(filing, logged.name(), logged.date())));
            desk.editor().commitExport(List.copyOf(dossiers.values()));
            drafts.values()
                    .forEach(draft -> desk.settings()
                            .setDefaults(desk.settings().defaults().completedFrom(draft.review())));
        }
        desk.autosave().flush();
        return logged;
    }
}
