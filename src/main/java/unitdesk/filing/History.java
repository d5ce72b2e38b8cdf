package unitdesk.filing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.ReportLevel;
import unitdesk.wcstat.RecordType;

/** The filings of one policy, in the order in which they were made. */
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
            expected = filing.level().equals(expected.level()) ? expected : new ReportNumber(filing.level(), 0);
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

    /** What the filings at hand add up to, which may be only a part of the unit. */
    public Picture partialPicture(ReportLevel level) {
        Picture picture = Picture.EMPTY;
        for (Filing filing : upTo(level)) {
            picture = picture.after(filing);
        }
        return picture;
    }

    /** Whether a claim was open when the policy was last reported. */
    public boolean hasOpenClaim() {
        return partialPicture(ReportLevel.LAST).losses().stream().anyMatch(Picture::isOpenClaim);
    }

    /** The claims that a level's own filings have a revised record of. */
    Set<String> claimsReportedAt(ReportLevel level) {
        return filings.stream()
                .filter(filing -> filing.level().equals(level))
                .flatMap(filing -> filing.revised(RecordType.LOSS).stream())
                .map(Picture::claimNumber)
                .collect(Collectors.toSet());
    }

    private List<Filing> upTo(ReportLevel level) {
        return inOrder().stream()
                .filter(filing -> filing.level().compareTo(level) <= 0)
                .toList();
    }
}
