package unitdesk.filing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** All that is kept of one policy: its filings, and at most one draft at each report level. Immutable. */
public record Dossier(String id, SortedMap<ReportLevel, Unit> drafts, List<Sent> sent) {
    public Dossier {
        drafts = Collections.unmodifiableSortedMap(new TreeMap<>(drafts));
        sent = List.copyOf(sent);
    }

    public static Dossier empty(String id) {
        return new Dossier(id, new TreeMap<>(), List.of());
    }

    public static Dossier create() {
        return empty(UUID.randomUUID().toString());
    }

    public boolean isEmpty() {
        return drafts.isEmpty() && sent.isEmpty();
    }

    public History history() {
        return new History(sent.stream().filter(Sent::stands).map(Sent::filing).toList());
    }

    public Optional<Unit> draft(ReportLevel level) {
        return Optional.ofNullable(drafts.get(level));
    }

    /** The last filing at a level that was not rejected. */
    public Optional<Sent> last(ReportLevel level) {
        return sent.stream()
                .filter(one -> one.stands() && one.filing().level().equals(level))
                .reduce((one, next) ->
                        next.filing().number().compareTo(one.filing().number()) >= 0 ? next : one);
    }

    /** The levels that have a draft or a filing, lowest first. */
    public List<ReportLevel> levels() {
        return Stream.concat(drafts.keySet().stream(), history().levels().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public Dossier withDraft(Unit draft) {
        SortedMap<ReportLevel, Unit> changed = new TreeMap<>(drafts);
        changed.put(draft.level(), draft);
        return new Dossier(id, changed, sent);
    }

    public Dossier withoutDraft(ReportLevel level) {
        SortedMap<ReportLevel, Unit> changed = new TreeMap<>(drafts);
        changed.remove(level);
        return new Dossier(id, changed, sent);
    }

    public Dossier with(Sent filing) {
        return new Dossier(
                id, drafts, Stream.concat(sent.stream(), Stream.of(filing)).toList());
    }

    /** The draft of the filing's level has gone out in a file. */
    public Dossier exported(Filing filing, String file, LocalDate date) {
        return withoutDraft(filing.level())
                .with(new Sent(filing, Sent.Status.EXPORTED, Sent.Source.EXPORT, date, file, draft(filing.level())));
    }

    /** The draft of a level was filed by other means, and last corrected under the given number. */
    public Dossier markedAsFiled(ReportLevel level, int lastCorrection, Reference reference) {
        Filing filing = Difference.whole(draft(level).orElseThrow(), lastCorrection, reference);
        return withoutDraft(level)
                .with(new Sent(filing, Sent.Status.ACCEPTED, Sent.Source.MARKED, reference.today(), "", draft(level)));
    }

    /** Every exported filing of a level is accepted. */
    public Dossier accepted(ReportLevel level) {
        return new Dossier(
                id,
                drafts,
                sent.stream()
                        .map(one -> one.status() == Sent.Status.EXPORTED
                                        && one.filing().level().equals(level)
                                ? one.with(Sent.Status.ACCEPTED)
                                : one)
                        .toList());
    }

    /** The last filing of a level is rejected. Its draft comes back, and will get the same numbers. */
    public Dossier rejected(ReportLevel level) {
        Sent last =
                last(level).filter(one -> one.status() == Sent.Status.EXPORTED).orElseThrow();
        ReportLevel highest = Collections.max(history().levels());
        if (!last.filing().number().isCorrection() && !highest.equals(level)) {
            throw new BadInputException("The " + highest + " builds on this one. Mark that one as rejected first.");
        }
        Dossier changed = new Dossier(
                id,
                drafts,
                sent.stream()
                        .map(one -> one.equals(last) ? one.with(Sent.Status.REJECTED) : one)
                        .toList());
        // A correction that was begun since holds all of the rejected draft, and more.
        return draft(level).or(last::keyed).map(changed::withDraft).orElse(changed);
    }
}
