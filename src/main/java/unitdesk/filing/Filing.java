package unitdesk.filing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.Internal;
import unitdesk.unit.Parser;
import unitdesk.unit.ReportLevel;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.Slot;
import unitdesk.wcstat.WcstatRecord;

/**
 * One report's records as they were sent, from its header to its totals and case reports. It never changes.
 *
 * @param previousLink the link data that this report corrects, if it corrects any
 * @param whole whether the records are the unit's whole picture, as a first report's are, and not a difference
 */
public record Filing(
        Link link, Optional<Link> previousLink, ReportNumber number, boolean whole, List<WcstatRecord> records) {
    static final String UPDATE_TYPE = "updateType";
    static final String PREVIOUS = "P";
    static final String REVISED = "R";

    public Filing {
        records = List.copyOf(records);
    }

    /** The filing of records that begin with a header, if its link data and numbers can be read. */
    public static Optional<Filing> of(List<WcstatRecord> records, Parser parser) {
        WcstatRecord header = records.get(0);
        Optional<Link> link = Link.read(header, "", parser);
        Optional<Link> previous = header.get("previous.policyNumber").isEmpty()
                ? Optional.empty()
                : Link.read(header, "previous.", parser).filter(old -> !link.equals(Optional.of(old)));
        return link.flatMap(found -> ReportNumber.read(header)
                .map(number -> new Filing(
                        found, previous, number, number.level().isFirst() && !number.isCorrection(), records)));
    }

    public Filing asWhole() {
        return new Filing(link, previousLink, number, true, records);
    }

    /** The link data that the report was filed under, and any that it corrects. */
    public Stream<Link> links() {
        return Stream.concat(Stream.of(link), previousLink.stream());
    }

    public ReportLevel level() {
        return number.level();
    }

    public WcstatRecord header() {
        return records.get(0);
    }

    public Optional<CorrectionType> correctionType() {
        return number.isCorrection() ? CorrectionType.of(header().get("correctionType")) : Optional.empty();
    }

    /** The bureau's shorthand: 1-0, 1-1-E. */
    public String label() {
        return number + correctionType().map(type -> "-" + type.code()).orElse("");
    }

    /** What kind of report it is, in words. */
    public String kind() {
        if (isDeletion()) {
            return "Deletion";
        }
        if (number.isCorrection()) {
            return correctionType().map(CorrectionType::title).orElse("Correction");
        }
        return level().isFirst() ? "First report" : "Subsequent report";
    }

    public List<WcstatRecord> all(RecordType type) {
        return records.stream().filter(record -> record.type() == type).toList();
    }

    /** The exposure or loss records that take back what was filed. */
    public List<WcstatRecord> previous(RecordType type) {
        return all(type).stream().filter(Filing::isPrevious).toList();
    }

    /** The exposure or loss records that stand from now on. */
    public List<WcstatRecord> revised(RecordType type) {
        return all(type).stream().filter(record -> !isPrevious(record)).toList();
    }

    /** Record 6. A header correction may come without one, and then has only zeros. */
    public WcstatRecord totals() {
        return all(RecordType.TOTALS).stream()
                .findFirst()
                .orElseGet(() -> WcstatRecord.blank(RecordType.TOTALS).withLinkOf(header()));
    }

    /** Whether another filing is this same report. The order of its rows and claims means nothing. */
    @Internal
    public boolean repeats(Filing other) {
        return number.equals(other.number)
                && link.equals(other.link)
                && differenceFrom(other).isEmpty();
    }

    /** Describes the first difference between this report and one that is already known. */
    @Internal
    public Optional<String> differenceFrom(Filing known) {
        if (known.records.size() != records.size()) {
            return Optional.of("It has " + known.records.size() + " records, and this one has " + records.size() + ".");
        }
        List<WcstatRecord> there = known.inAnyOrder();
        List<WcstatRecord> here = inAnyOrder();
        for (int index = 0; index < there.size(); index++) {
            WcstatRecord one = there.get(index);
            WcstatRecord other = here.get(index);
            if (one.type() != other.type() || isPrevious(one) != isPrevious(other)) {
                return Optional.of("Line " + other.line() + " is another kind of record there.");
            }
            Optional<Slot> slot = Revision.differences(one, other).stream().findFirst();
            if (slot.isPresent()) {
                return Optional.of(
                        slot.get().name() + " is " + one.get(slot.get()).strip() + " there, and "
                                + other.get(slot.get()).strip() + " on line " + other.line() + ".");
            }
        }
        return link.equals(known.link) ? Optional.empty() : Optional.of("It was filed under " + known.link + ".");
    }

    private List<WcstatRecord> inAnyOrder() {
        return records.stream()
                .sorted(Comparator.comparing(WcstatRecord::type)
                        .thenComparing(Filing::isPrevious)
                        .thenComparing(
                                record -> record.type() == RecordType.EXPOSURE || record.type() == RecordType.LOSS
                                        ? Revision.identity(record)
                                        : "")
                        .thenComparing(WcstatRecord::text))
                .toList();
    }

    public List<WcstatRecord> caseReports() {
        return records.stream().filter(record -> record.type().isCaseReport()).toList();
    }

    /** Whether every numeric field that UnitDesk reads holds digits. */
    public boolean isLegible() {
        return records.stream().allMatch(record -> record.illegible().isEmpty());
    }

    /** Whether record 6 states the given totals. A correction leaves those that it does not touch at zero. */
    public boolean states(Totals.Group group) {
        if (whole) {
            return true;
        }
        if (group == Totals.Group.PREMIUM && !level().isFirst()) {
            return false;
        }
        return !number.isCorrection()
                || correctionType().equals(Optional.of(CorrectionType.TOTALS))
                || !all(group.recordType()).isEmpty()
                || (correctionType().equals(Optional.of(CorrectionType.MULTIPLE)) && !Totals.isZero(totals(), group));
    }

    /** Whether it takes back the whole of a first report. */
    @Internal
    public boolean isDeletion() {
        return number.isCorrection()
                && !previous(RecordType.EXPOSURE).isEmpty()
                && revised(RecordType.EXPOSURE).isEmpty()
                && revised(RecordType.LOSS).isEmpty()
                && Totals.isZero(totals(), Totals.Group.PREMIUM);
    }

    public static boolean isPrevious(WcstatRecord record) {
        return (record.type() == RecordType.EXPOSURE || record.type() == RecordType.LOSS)
                && record.get(UPDATE_TYPE).equals(PREVIOUS);
    }
}
