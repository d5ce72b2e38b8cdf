package unitdesk.book;

import java.util.Locale;
import java.util.Optional;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.ReportNumber;
import unitdesk.filing.Sent;
import unitdesk.unit.Claim;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** How far one of a policy's levels has come, in the few words of the list and the title. */
@Internal
public final class LevelLabel {
    private LevelLabel() {}

    /** "Draft", "Deletion 1-1", "Rejected 2-0", "Correction 1-1 exported", "Accepted". */
    public static String of(Dossier dossier, ReportLevel level) {
        if (dossier.draft(level).isEmpty()) {
            Sent last =
                    awaitingAnswer(dossier, level).or(() -> dossier.last(level)).orElseThrow();
            String status = last.status().name().toLowerCase(Locale.ROOT);
            Filing filing = last.filing();
            return !filing.number().isCorrection() || filing.whole()
                    ? Shown.capitalized(status)
                    : (filing.isDeletion() ? "Deletion " : "Correction ") + filing.number() + " " + status;
        }
        ReportNumber next = dossier.history().next(level);
        if (rejection(dossier, level).isPresent()) {
            return "Rejected " + next;
        }
        if (!next.isCorrection()) {
            return "Draft";
        }
        return (isDeletion(dossier, level) ? "Deletion " : "Correction ") + next;
    }

    /** Whether a level's draft takes back all of a first report. */
    public static boolean isDeletion(Dossier dossier, ReportLevel level) {
        return level.isFirst()
                && dossier.base(level).filter(base -> !base.unit().hasNoRows()).isPresent()
                && dossier.draft(level)
                        .filter(draft ->
                                draft.hasNoRows() && draft.losses().stream().allMatch(Claim::isBlank))
                        .isPresent();
    }

    /** The rejected filing whose number a level's draft will have. */
    public static Optional<Sent> rejection(Dossier dossier, ReportLevel level) {
        ReportNumber next = dossier.history().next(level);
        return dossier.sent().stream()
                .filter(one -> !one.stands()
                        && one.filing().number().equals(next)
                        && dossier.draft(level).isPresent())
                .reduce((one, later) -> later);
    }

    /** The level's last filing that the bureau has yet to answer. */
    public static Optional<Sent> awaitingAnswer(Dossier dossier, ReportLevel level) {
        return dossier.sent().stream()
                .filter(one -> one.status() == Sent.Status.EXPORTED
                        && one.filing().level().equals(level))
                .reduce((one, later) -> later);
    }
}
