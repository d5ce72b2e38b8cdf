package unitdesk.filing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import unitdesk.reference.Reference;
import unitdesk.reserve.CaseFigures;
import unitdesk.reserve.ClaimReserve;
import unitdesk.unit.BadInputException;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/** Works out the filing that takes what was filed to a draft. No one types a previous record. */
public final class Difference {
    private record Change(List<WcstatRecord> previous, List<WcstatRecord> revised) {
        static final Change NONE = new Change(List.of(), List.of());

        boolean isEmpty() {
            return previous.isEmpty() && revised.isEmpty();
        }
    }

    private final Unit draft;
    private final ReportNumber number;
    private final Reference reference;
    private final UnitWriter writer;
    private final Map<String, CaseReport> caseReports = new HashMap<>();

    private Difference(Unit draft, ReportNumber number, Reference reference) {
        this.draft = draft;
        this.number = number;
        this.reference = reference;
        this.writer = new UnitWriter(draft, number, reference);
        for (Claim claim : draft.losses()) {
            claim.get(Claim.NUMBER)
                    .ifPresent(key -> claim.caseReport()
                            .ifPresent(report -> caseReports.put(
                                    key,
                                    CaseFigures.of(report, new ClaimReserve(claim, draft.header(), reference))
                                            .report())));
        }
    }

    /** The first report, subsequent report or correction that a draft is. Nothing if it has nothing to report. */
    public static Optional<Filing> between(Baseline baseline, Unit draft, Reference reference) {
        Optional<String> obstacle = baseline.obstacle();
        if (obstacle.isPresent()) {
            throw new BadInputException(obstacle.get());
        }
        Difference difference = new Difference(draft, baseline.number(), reference);
        if (baseline.sameLevel().isPresent()) {
            return difference.correction(baseline.sameLevel().get());
        }
        return baseline.levelBefore().map(difference::subsequent).orElseGet(() -> Optional.of(difference.whole()));
    }

    /** A unit's whole picture as one filing, which stands for reports that were filed by other means. */
    public static Filing whole(Unit unit, int sequence, Reference reference) {
        return new Difference(unit, new ReportNumber(unit.level(), sequence), reference).whole();
    }

    /** The draft that deletes a first report: the same header, and nothing else. */
    public static Unit deletion(Unit filed) {
        if (!filed.level().isFirst()) {
            throw new BadInputException("Only a first report can be deleted. The bureau cannot take back a single later"
                    + " level once it is processed: correct its claims, or ask your analyst at the bureau.");
        }
        return Unit.BLANK.withHeader(filed.header());
    }

    /** Whether a draft's exposure records are those that were filed. */
    public static boolean hasFiledExposure(Unit draft, ReadUnit filed, Reference reference) {
        try {
            return new Difference(draft, new ReportNumber(draft.level(), 0), reference)
                    .change(RecordType.EXPOSURE, filed, record -> false, record -> false)
                    .isEmpty();
        } catch (BadInputException e) {
            // Rows that cannot be written were never filed.
            return false;
        }
    }

    private Filing whole() {
        return filing(
                        writer.head(),
                        added(RecordType.EXPOSURE),
                        added(RecordType.LOSS),
                        EnumSet.allOf(Totals.Group.class),
                        Map.of())
                .asWhole();
    }

    private Optional<Filing> subsequent(ReadUnit before) {
        // A claim that was open is reported again even if nothing about it has changed.
        Map<String, Claim> filed = before.unit().claimsByNumber();
        Change losses = change(
                RecordType.LOSS,
                before,
                record -> Picture.isOpenClaim(record) || hasNewCaseReport(record, filed),
                record -> false);
        return losses.isEmpty()
                ? Optional.empty()
                : Optional.of(filing(writer.head(), Change.NONE, losses, EnumSet.of(Totals.Group.LOSS), filed));
    }

    private Optional<Filing> correction(ReadUnit filed) {
        boolean first = number.level().isFirst();
        StrayExposure strays = new StrayExposure(filed, draft, reference.tables());
        Change exposures = first ? change(RecordType.EXPOSURE, filed, record -> false, strays::isStray) : Change.NONE;
        Map<String, Claim> claims = filed.unit().claimsByNumber();
        Change losses = change(RecordType.LOSS, filed, record -> hasNewCaseReport(record, claims), record -> false);
        Set<CorrectionType> types = EnumSet.noneOf(CorrectionType.class);
        Set<Totals.Group> totals = EnumSet.noneOf(Totals.Group.class);
        Set<Totals.Group> reported = first ? EnumSet.allOf(Totals.Group.class) : EnumSet.of(Totals.Group.LOSS);
        for (Totals.Group group : reported) {
            boolean premium = group == Totals.Group.PREMIUM;
            WcstatRecord right = writer.withTotals(WcstatRecord.blank(RecordType.TOTALS), group);
            if (!(premium ? exposures : losses).isEmpty()) {
                types.add(premium ? CorrectionType.EXPOSURE : CorrectionType.LOSS);
                totals.add(group);
            } else if (!Totals.agree(group, right, filed.picture().totals())) {
                types.add(CorrectionType.TOTALS);
                totals.addAll(reported);
            }
        }
        if (!draft.header().meansTheSameAs(filed.unit().header())) {
            types.add(CorrectionType.HEADER);
        }
        if (types.isEmpty()) {
            return Optional.empty();
        }
        List<WcstatRecord> head = new ArrayList<>(writer.head());
        CorrectionType type =
                types.size() > 1 ? CorrectionType.MULTIPLE : types.iterator().next();
        head.set(0, withPreviousLink(head.get(0).with("correctionType", type.code()), filed));
        return Optional.of(filing(head, exposures, losses, totals, claims));
    }

    /** A case report has no previous record of its own: it goes out, whole, with its claim's revised record. */
    private boolean hasNewCaseReport(WcstatRecord loss, Map<String, Claim> filed) {
        CaseReport report = caseReports.get(Picture.claimNumber(loss));
        return report != null
                && filedCaseReport(loss, filed).filter(report::meansTheSameAs).isEmpty();
    }

    private static Optional<CaseReport> filedCaseReport(WcstatRecord loss, Map<String, Claim> filed) {
        return Optional.ofNullable(filed.get(Picture.claimNumber(loss))).flatMap(Claim::caseReport);
    }

    private WcstatRecord withPreviousLink(WcstatRecord header, ReadUnit filed) {
        if (Link.of(filed.unit().header()).equals(Link.of(draft.header()))) {
            return header;
        }
        WcstatRecord old = filed.picture().head().get(0);
        WcstatRecord linked = FieldSlots.write(header, "previous.level", number.level(), reference.parser())
                .with("previous.sequence", old.get("sequence"));
        for (Field<?> field : Header.LINK) {
            linked = linked.with("previous." + field.key(), old.get(field.key()));
        }
        return linked;
    }

    private Change added(RecordType type) {
        return new Change(
                List.of(),
                writer.written(type).stream().map(UnitWriter.Written::record).toList());
    }

    /**
     * Another system may spell a record differently from us, so the filed unit is written again our way and compared
     * with the draft. What goes out as a previous record is still the filed one, byte for byte.
     *
     * @param stray tells the filed records that must go even though the unit that was read from them has not changed
     */
    private Change change(
            RecordType type, ReadUnit filed, Predicate<WcstatRecord> alwaysSent, Predicate<WcstatRecord> stray) {
        List<WcstatRecord> revised = added(type).revised;
        List<UnitWriter.Written> ours =
                new UnitWriter(filed.unit(), number, reference, draft.header()).written(type, filed::recordAt);
        Multiset unmatched = new Multiset(revised);
        Set<WcstatRecord> withdrawn = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<UnitWriter.Written, WcstatRecord> matches = new LinkedHashMap<>();
        for (UnitWriter.Written old : ours) {
            Optional<WcstatRecord> match =
                    alwaysSent.test(old.record()) ? Optional.empty() : unmatched.take(old.record());
            match.ifPresentOrElse(found -> matches.put(old, found), () -> withdrawn.addAll(origins(old, filed)));
        }
        filed.picture().records(type).stream().filter(stray).forEach(withdrawn::add);
        // One filed record may stand for two of ours. If it goes, so does the part that did not change.
        matches.forEach((old, match) -> {
            if (origins(old, filed).stream().anyMatch(withdrawn::contains)) {
                unmatched.add(match);
            }
        });
        List<WcstatRecord> previous = filed.picture().records(type).stream()
                .filter(withdrawn::contains)
                .map(record -> record.withLinkOf(writer.header()).with(Filing.UPDATE_TYPE, Filing.PREVIOUS))
                .toList();
        return new Change(previous, revised.stream().filter(unmatched::remove).toList());
    }

    private static List<WcstatRecord> origins(UnitWriter.Written written, ReadUnit filed) {
        return written.places().stream()
                .flatMap(place -> filed.recordAt(place).stream())
                .toList();
    }

    private Filing filing(
            List<WcstatRecord> head,
            Change exposures,
            Change losses,
            Set<Totals.Group> groups,
            Map<String, Claim> filed) {
        List<WcstatRecord> records = new ArrayList<>(head);
        Stream.of(exposures.previous, exposures.revised, losses.previous, losses.revised)
                .forEach(records::addAll);
        WcstatRecord totals = WcstatRecord.blank(RecordType.TOTALS).withLinkOf(writer.header());
        for (Totals.Group group : groups) {
            totals = writer.withTotals(totals, group);
        }
        records.add(totals.with("records", Integer.toString(records.size() + 1)));
        for (WcstatRecord loss : losses.revised) {
            Optional.ofNullable(caseReports.get(Picture.claimNumber(loss)))
                    .ifPresent(report -> records.addAll(CaseRecords.write(
                            report,
                            loss,
                            draft.header().require(Header.NAME),
                            number,
                            filedCaseReport(loss, filed).isPresent(),
                            reference.parser())));
        }
        return Filing.of(records, reference.parser()).orElseThrow();
    }
}
