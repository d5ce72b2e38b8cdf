package unitdesk.filing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/**
 * The filings of one policy, in the order in which they were sent. Each level keeps its own records, so that order decides
 * what a filing has to repeat, and not what the levels hold in the end.
 */
public record History(List<Filing> filings) {
    public static final History NONE = new History(List.of());

    public History {
        filings = List.copyOf(filings);
    }

    public History with(Filing filing) {
        return new History(Stream.concat(filings.stream(), Stream.of(filing)).toList());
    }

    /** The filings that are numbered before this one. */
    public History before(ReportNumber number) {
        return new History(filings.stream()
                .filter(filing -> filing.number().compareTo(number) < 0)
                .toList());
    }

    public boolean isEmpty() {
        return filings.isEmpty();
    }

    /** Every link that the policy has been filed under. */
    public Set<Link> links() {
        return filings.stream().flatMap(Filing::links).collect(Collectors.toSet());
    }

    /** The link data that a level stands under now. Each level's is corrected by itself. */
    @Internal
    public Set<Link> currentLinks() {
        return levels().stream()
                .flatMap(level -> last(level).stream())
                .map(Filing::link)
                .collect(Collectors.toSet());
    }

    @Internal
    public boolean goesBy(Link link) {
        return currentLinks().contains(link);
    }

    /** The filing of the history that has the same records as this one. */
    @Internal
    public Optional<Filing> find(Filing filing) {
        return filings.stream().filter(filing::repeats).findFirst();
    }

    /** What had been sent before one of the filings was. */
    @Internal
    public History until(Filing filing) {
        return new History(
                filings.stream().takeWhile(other -> !other.equals(filing)).toList());
    }

    /** The levels that have a filing, lowest first. */
    public List<ReportLevel> levels() {
        return filings.stream().map(Filing::level).distinct().sorted().toList();
    }

    /** The filings by level and then by correction number. */
    public List<Filing> inOrder() {
        return filings.stream().sorted(Comparator.comparing(Filing::number)).toList();
    }

    public Optional<Filing> last(ReportLevel level) {
        return inOrder().stream().filter(filing -> filing.level().equals(level)).reduce((earlier, later) -> later);
    }

    /** The number of the next filing at a level. */
    public ReportNumber next(ReportLevel level) {
        return last(level).map(filing -> filing.number().next()).orElse(new ReportNumber(level, 0));
    }

    /** The first report that a whole picture of the level needs, and that is not at hand. */
    public Optional<ReportNumber> missing(ReportLevel level) {
        ReportNumber expected = new ReportNumber(ReportLevel.FIRST, 0);
        Optional<ReportNumber> missing = Optional.of(expected);
        for (Filing filing : upTo(level)) {
            if (!filing.level().equals(expected.level())) {
                if (missing.isEmpty()
                        && filing.level().number() > expected.level().number() + 1
                        && repeatsAnUnknownRecord(filing)) {
                    missing = Optional.of(
                            new ReportNumber(new ReportLevel(filing.level().number() - 1), 0));
                }
                expected = new ReportNumber(filing.level(), 0);
            }
            if (filing.whole()) {
                missing = Optional.empty();
            } else if (missing.isEmpty() && filing.number().compareTo(expected) > 0) {
                missing = Optional.of(expected);
            }
            expected = filing.number().next();
        }
        return missing;
    }

    /**
     * What the filings up to a level add up to, if they reach back to a whole report without a gap. A closed claim
     * carries forward from the last level that reported it.
     */
    public Optional<Picture> picture(ReportLevel level) {
        return missing(level).isPresent() ? Optional.empty() : Optional.of(partialPicture(level));
    }

    /**
     * What the filings at hand add up to, which may be only a part of the unit. A level holds its own records, and the
     * closed claims of the level below for which it has had no record.
     */
    public Picture partialPicture(ReportLevel level) {
        Picture picture = Picture.EMPTY;
        for (ReportLevel filed : levels()) {
            if (filed.compareTo(level) <= 0) {
                picture = holdings(filed, picture);
            }
        }
        return picture;
    }

    /** What a filed level holds, given what the level below it does. */
    Picture holdings(ReportLevel level, Picture below) {
        Picture picture = below;
        for (Filing filing : inOrder()) {
            if (filing.level().equals(level)) {
                picture = picture.after(filing);
            }
        }
        if (below.losses().isEmpty()) {
            return picture;
        }
        Set<String> own = claimsWithRecordsAt(level);
        return picture.withOnly(loss -> !Picture.isOpenClaim(loss) || own.contains(Picture.claimNumber(loss)));
    }

    /** Whether a claim was open when the policy was last reported. */
    public boolean hasOpenClaim() {
        return partialPicture(ReportLevel.LAST).losses().stream().anyMatch(Picture::isOpenClaim);
    }

    /** The claims that a level's own filings have had a record of, previous or revised. */
    Set<String> claimsWithRecordsAt(ReportLevel level) {
        return filings.stream()
                .filter(filing -> filing.level().equals(level))
                .flatMap(filing -> filing.all(RecordType.LOSS).stream())
                .map(Picture::claimNumber)
                .collect(Collectors.toSet());
    }

    /** A report that skips a level may do so by right. It does not if it takes back a record that no lower level had. */
    private boolean repeatsAnUnknownRecord(Filing filing) {
        Map<String, List<WcstatRecord>> lower = Revision.byIdentity(filings.stream()
                .filter(other -> other.level().compareTo(filing.level()) < 0)
                .flatMap(other -> other.revised(RecordType.LOSS).stream())
                .toList());
        return filing.previous(RecordType.LOSS).stream()
                .anyMatch(previous -> lower.getOrDefault(Revision.identity(previous), List.of()).stream()
                        .noneMatch(
                                record -> Revision.differences(previous, record).isEmpty()));
    }

    private List<Filing> upTo(ReportLevel level) {
        return inOrder().stream()
                .filter(filing -> filing.level().compareTo(level) <= 0)
                .toList();
    }
}
