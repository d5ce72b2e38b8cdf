package unitdesk.month;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.book.LevelLabel;
import unitdesk.check.FilingReview;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.filing.Dossier;
import unitdesk.filing.History;
import unitdesk.filing.Picture;
import unitdesk.filing.Revision;
import unitdesk.filing.Sent;
import unitdesk.filing.Totals;
import unitdesk.premium.Lines;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/**
 * What the worklist shows and searches of a report, beyond its line in the unit list.
 *
 * @param found the FEIN and the claim numbers, with blanks between them
 * @param held why a draft is not ready though it has no error, or empty
 * @param earlier on a policy's highest level, the accepted levels below it, which have no lines of their own
 */
@Internal
public record ReportFacts(
        Optional<LocalDate> expiration,
        Optional<Dollars> premium,
        int claims,
        String found,
        String held,
        boolean rejected,
        List<Earlier> earlier) {
    /** An accepted level, and how many claims it holds. */
    public record Earlier(ReportLevel level, int claims) {}

    public static final ReportFacts NONE =
            new ReportFacts(Optional.empty(), Optional.empty(), 0, "", "", false, List.of());

    public static ReportFacts ofDraft(Dossier dossier, Review review) {
        Unit unit = review.unit();
        Optional<Sent> rejection = LevelLabel.rejection(dossier, unit.level());
        boolean first = unit.level().isFirst() && dossier.last(unit.level()).isEmpty();
        String held = first
                        && review.worksheet()
                                .rows()
                                .noneMatch(premium -> premium.row()
                                        .exposure()
                                        .filter(amount -> amount.signum() > 0)
                                        .isPresent())
                ? "No exposure"
                : review.findings().stream()
                                .anyMatch(finding -> finding.rule() == Rule.CLAIM_NOT_VALUED && finding.isOpen())
                        ? "Claims to value"
                        : rejection
                                        .flatMap(Sent::keyed)
                                        .filter(sent -> sent.settled().equals(unit.settled()))
                                        .isPresent()
                                ? "Rejected"
                                        + rejection
                                                .map(Sent::reason)
                                                .filter(why -> !why.isEmpty())
                                                .map(why -> " (" + why + ")")
                                                .orElse("")
                                : "";
        return new ReportFacts(
                unit.header().get(Header.EXPIRATION),
                review.worksheet().total(Lines.STANDARD_PREMIUM).value(),
                (int) unit.losses().stream().filter(claim -> !claim.isBlank()).count(),
                found(unit.header(), unit.losses().stream().flatMap(claim -> claim.get(Claim.NUMBER).stream())),
                held,
                rejection.isPresent(),
                List.of());
    }

    /** Only the first report states a premium, so a later level shows that. */
    public static ReportFacts ofFiled(History history, Picture picture, Header header) {
        Optional<Dollars> premium = history.last(ReportLevel.FIRST).isEmpty()
                ? Optional.empty()
                : (header.is(Header.LEVEL, ReportLevel.FIRST) ? picture : history.partialPicture(ReportLevel.FIRST))
                        .totals()
                        .number(Totals.STANDARD_PREMIUM)
                        .map(Dollars::of);
        return new ReportFacts(
                header.get(Header.EXPIRATION),
                premium,
                picture.losses().size(),
                found(header, picture.losses().stream().map(Revision::identity)),
                "",
                false,
                List.of());
    }

    private static String found(Header header, Stream<String> claimNumbers) {
        return Stream.concat(header.get(Header.FEIN).stream(), claimNumbers).collect(Collectors.joining(" "));
    }

    public ReportFacts with(List<Earlier> levels) {
        return new ReportFacts(expiration, premium, claims, found, held, rejected, levels);
    }

    /** A report of a file has the premium that it states, if it states one. */
    public static ReportFacts ofRead(FilingReview filing) {
        Unit unit = filing.review().unit();
        return new ReportFacts(
                unit.header().get(Header.EXPIRATION),
                filing.stated(Totals.STANDARD_PREMIUM).filter(premium -> !premium.isZero()),
                unit.losses().size(),
                found(unit.header(), unit.claimsByNumber().keySet().stream()),
                "",
                false,
                List.of());
    }
}
