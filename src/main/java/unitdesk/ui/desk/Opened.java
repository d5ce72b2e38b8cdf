package unitdesk.ui.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import unitdesk.check.FileFinding;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Outgoing;
import unitdesk.check.Review;
import unitdesk.filing.Baseline;
import unitdesk.filing.Changes;
import unitdesk.filing.Dossier;
import unitdesk.filing.FiledUnits;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.ReportNumber;
import unitdesk.filing.Sent;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** The unit in the window, with all that is worked out from it. Each keystroke makes a new one. */
public final class Opened {
    private final Dossier dossier;
    private final ReportLevel level;
    private final Reference reference;
    private final Baseline baseline;
    private final Optional<Unit> filed;
    private final Review review;
    private final Optional<FilingReview> fromFile;
    private final Optional<Changes> changes;
    private final Map<Place, List<Finding>> findingsByPlace;

    private Opened(
            Dossier dossier,
            Reference reference,
            Baseline baseline,
            Optional<Unit> filed,
            Review review,
            Optional<FilingReview> fromFile) {
        this.dossier = dossier;
        this.level = baseline.level();
        this.reference = reference;
        this.baseline = baseline;
        this.filed = filed;
        this.review = review;
        this.fromFile = fromFile;
        this.changes = filed.map(unit -> new Changes(review.unit(), unit));
        this.findingsByPlace = review.findings().stream().collect(Collectors.groupingBy(Finding::place));
    }

    static Opened of(Dossier dossier, ReportLevel level, Reference reference) {
        History history = dossier.history();
        FiledUnits units = new FiledUnits(dossier, reference);
        Optional<Unit> draft = dossier.draft(level);
        if (draft.isPresent()) {
            Baseline baseline = Baseline.of(dossier, level, reference);
            Optional<Unit> filed = baseline.lastFiled()
                    .map(last -> last.unit().level())
                    .map(last -> dossier.draft(last)
                            .filter(lower -> !last.equals(level))
                            .orElseGet(() -> units.at(last)));
            return new Opened(
                    dossier, reference, baseline, filed, Review.of(draft.get(), baseline, reference), Optional.empty());
        }
        Baseline baseline = Baseline.of(history.before(new ReportNumber(level, 0)), level, reference);
        Review review = history.missing(level).isEmpty()
                ? Review.of(units.at(level), baseline, reference)
                : Review.ofPart(units.at(level), reference);
        return new Opened(dossier, reference, baseline, Optional.empty(), review, Optional.empty());
    }

    static Opened of(FilingReview filing, Reference reference) {
        return new Opened(
                Dossier.empty(""),
                reference,
                Baseline.none(filing.filing().level()),
                Optional.empty(),
                filing.review(),
                Optional.of(filing));
    }

    /** The same policy with this draft changed. What was filed is not read again. */
    Opened with(Unit draft) {
        Baseline same = draft.level().equals(level) ? baseline : Baseline.none(draft.level());
        return new Opened(
                dossier.withoutDraft(level).withDraft(draft),
                reference,
                same,
                filed,
                review.after(draft, same, reference),
                fromFile);
    }

    public Dossier dossier() {
        return dossier;
    }

    public ReportLevel level() {
        return level;
    }

    public Position position() {
        return new Position(dossier.id(), level);
    }

    public Reference reference() {
        return reference;
    }

    public Baseline baseline() {
        return baseline;
    }

    public Review review() {
        return review;
    }

    public Unit unit() {
        return review.unit();
    }

    public Worksheet worksheet() {
        return review.worksheet();
    }

    /** The filing that is shown, if this is a unit of a file under review and none of the user's own. */
    public Optional<FilingReview> fromFile() {
        return fromFile;
    }

    /** What is wrong with the records of a file under review. */
    public List<FileFinding> fileFindings() {
        return fromFile.map(FilingReview::fileFindings).orElse(List.of());
    }

    /** The draft beside what was last filed, if anything was. A correction drafted at the level below counts as filed. */
    public Optional<Changes> changes() {
        return changes;
    }

    public FiledUnits filedUnits() {
        return new FiledUnits(dossier, reference);
    }

    public List<Finding> findingsAt(Place place) {
        return findingsByPlace.getOrDefault(place, List.of());
    }

    /** Whether this is one of the user's units, and no unit of a file under review. */
    public boolean isOwn() {
        return fromFile.isEmpty();
    }

    /** Whether another is this same report, perhaps in another state. */
    public boolean isSameReportAs(Opened other) {
        return position().equals(other.position())
                && fromFile.map(FilingReview::filing).equals(other.fromFile.map(FilingReview::filing));
    }

    public boolean isDraft() {
        return dossier.draft(level).isPresent();
    }

    public boolean isCorrection() {
        return isDraft() && baseline.sameLevel().isPresent();
    }

    /** Whether the unit is all there, and not only the records of a correction whose history is missing. */
    public boolean isWhole() {
        return fromFile.map(FilingReview::whole)
                .orElseGet(() -> isDraft() || dossier.history().missing(level).isEmpty());
    }

    /** Exposure is changed by correcting the first report, and by no later one. */
    public boolean canEditExposure() {
        return isDraft() && (level.isFirst() || baseline.lastFiled().isEmpty());
    }

    public boolean canEdit(Place place) {
        return switch (place.part()) {
            case HEADER ->
                isDraft()
                        && (place.field() != Header.LEVEL
                                || (dossier.drafts().size() == 1
                                        && baseline.history().isEmpty()));
            case PERIOD, EXPOSURE -> canEditExposure();
            case CLAIM -> isDraft();
        };
    }

    /** The records of this unit: those that were read or sent, or those that the draft would be sent as. */
    public Optional<Filing> filing() {
        return isDraft()
                ? outgoing().filing()
                : fromFile.map(FilingReview::filing)
                        .or(() -> dossier.last(level).map(Sent::filing));
    }

    public Outgoing outgoing() {
        return followsDrafts()
                ? Outgoing.afterLowerDrafts(dossier, level, reference)
                : Outgoing.of(review, baseline, reference);
    }

    /** Whether a lower level has a draft too, which this one's previous records then repeat. */
    public boolean followsDrafts() {
        return isDraft() && !dossier.drafts().headMap(level).isEmpty();
    }
}
