package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.Claim;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/**
 * The records that stand for a unit at one level: what its filings add up to, or what a draft would be filed as.
 *
 * @param head records 1 and 2, and 3 if there is an address
 * @param totals a record 6 with both groups of totals
 */
public record Picture(
        List<WcstatRecord> head,
        List<WcstatRecord> exposures,
        List<WcstatRecord> losses,
        WcstatRecord totals,
        List<WcstatRecord> caseReports) {

    static final Picture EMPTY =
            new Picture(List.of(), List.of(), List.of(), WcstatRecord.blank(RecordType.TOTALS), List.of());

    /** A filing by itself. Unless it is whole, that is only a part of its unit. */
    public static Picture of(Filing filing) {
        return EMPTY.after(filing);
    }

    public List<WcstatRecord> records(RecordType type) {
        return type == RecordType.EXPOSURE ? exposures : losses;
    }

    /** The picture once a filing is applied: each P record is taken out, and each R record put in. */
    public Picture after(Filing filing) {
        Picture base = filing.whole() ? EMPTY : this;
        List<WcstatRecord> newHead = filing.records().stream()
                .filter(record -> record.type().compareTo(RecordType.ADDRESS) <= 0)
                .collect(Collectors.toCollection(ArrayList::new));
        if (filing.all(RecordType.NAME).isEmpty()) {
            base.head.stream().skip(1).forEach(newHead::add);
        }
        WcstatRecord newTotals = base.totals;
        for (Totals.Group group : Totals.Group.values()) {
            newTotals = filing.states(group) ? Totals.copy(group, filing.totals(), newTotals) : newTotals;
        }
        List<WcstatRecord> claims = Revision.apply(base.losses, filing, RecordType.LOSS);
        return new Picture(
                newHead,
                Revision.apply(base.exposures, filing, RecordType.EXPOSURE),
                claims,
                newTotals,
                base.caseReportsAfter(filing, claims));
    }

    private List<WcstatRecord> caseReportsAfter(Filing filing, List<WcstatRecord> claims) {
        if (caseReports.isEmpty()) {
            return filing.caseReports();
        }
        Set<String> kept = claims.stream().map(Picture::claimNumber).collect(Collectors.toCollection(HashSet::new));
        filing.caseReports().forEach(record -> kept.remove(claimNumber(record)));
        return Stream.concat(
                        caseReports.stream().filter(record -> kept.contains(claimNumber(record))),
                        filing.caseReports().stream())
                .toList();
    }

    /** The picture with only some of its claims, and their case reports. */
    Picture withOnly(Predicate<WcstatRecord> wanted) {
        List<WcstatRecord> kept = losses.stream().filter(wanted).toList();
        if (kept.size() == losses.size()) {
            return this;
        }
        Set<String> numbers = kept.stream().map(Picture::claimNumber).collect(Collectors.toSet());
        return new Picture(
                head,
                exposures,
                kept,
                totals,
                caseReports.stream()
                        .filter(record -> numbers.contains(claimNumber(record)))
                        .toList());
    }

    /** The picture without its rows and claims, for reading the header alone. */
    public Picture headOnly() {
        return new Picture(head, List.of(), List.of(), EMPTY.totals, List.of());
    }

    public static boolean isOpenClaim(WcstatRecord loss) {
        return !loss.get(Claim.STATUS.key()).equals(Claim.CLOSED);
    }

    static String claimNumber(WcstatRecord record) {
        return record.get(Claim.NUMBER.key());
    }
}
