package unitdesk.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.check.Review;
import unitdesk.check.Tally;
import unitdesk.filing.Baseline;
import unitdesk.filing.Dossier;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.Picture;
import unitdesk.filing.ReadUnit;
import unitdesk.filing.Sent;
import unitdesk.reference.Reference;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/**
 * One line of the unit list: a draft, or a filed level.
 *
 * @param dueLevel the report that has still to be sent, if one has
 * @param links the link data that the policy goes by, as text
 */
public record Listing(
        String dossier,
        ReportLevel level,
        Stage stage,
        String name,
        String policyNumber,
        String state,
        Optional<LocalDate> effective,
        Optional<ReportLevel> dueLevel,
        Tally tally,
        Set<String> links) {

    /** How far a level has come. */
    public enum Stage {
        DRAFT,
        CORRECTION,
        EXPORTED,
        ACCEPTED;

        public boolean isDraft() {
            return this == DRAFT || this == CORRECTION;
        }

        public static Stage of(Dossier dossier, ReportLevel level) {
            Optional<Sent> last = dossier.last(level);
            if (dossier.draft(level).isPresent()) {
                return last.isPresent() ? CORRECTION : DRAFT;
            }
            return last.orElseThrow().status() == Sent.Status.EXPORTED ? EXPORTED : ACCEPTED;
        }
    }

    /** A policy is listed at each level that awaits something of the user or the bureau, and at its highest. */
    public static List<Listing> of(Dossier dossier, Reference reference) {
        List<Listing> listings = new ArrayList<>();
        History history = dossier.history();
        List<ReportLevel> levels = dossier.levels();
        for (ReportLevel level : levels) {
            Optional<Unit> draft = dossier.draft(level);
            boolean highest = level.equals(levels.get(levels.size() - 1));
            if (draft.isPresent()) {
                listings.add(
                        ofDraft(dossier, Review.of(draft.get(), Baseline.of(dossier, level, reference), reference)));
            } else if (highest || Stage.of(dossier, level) == Stage.EXPORTED) {
                Picture head = history.partialPicture(level).headOnly();
                listings.add(
                        of(dossier, level, ReadUnit.of(head, reference).unit().header(), Tally.NONE));
            }
        }
        return listings;
    }

    public static Listing ofDraft(Dossier dossier, Review review) {
        return of(dossier, review.unit().level(), review.unit().header(), review.tally());
    }

    private static Listing of(Dossier dossier, ReportLevel level, Header header, Tally tally) {
        Stage stage = Stage.of(dossier, level);
        boolean nextIsDue = stage != Stage.DRAFT
                && level.equals(Collections.max(dossier.levels()))
                && !level.equals(ReportLevel.LAST)
                && dossier.history().hasOpenClaim();
        return new Listing(
                dossier.id(),
                level,
                stage,
                header.entry(Header.NAME).text().strip(),
                header.entry(Header.POLICY_NUMBER).text().strip(),
                header.get(Header.STATE).map(State::name).orElse(""),
                header.get(Header.EFFECTIVE),
                nextIsDue
                        ? Optional.of(new ReportLevel(level.number() + 1))
                        : Optional.of(level).filter(any -> stage == Stage.DRAFT),
                tally,
                Stream.concat(dossier.history().links().stream(), Link.of(header).stream())
                        .map(Link::toString)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    public Optional<LocalDate> due() {
        return dueLevel.flatMap(due -> effective.map(due::dueOn));
    }
}
