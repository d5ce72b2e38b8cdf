package unitdesk.ui.helpers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TableView;
import unitdesk.filing.Development;
import unitdesk.premium.RatingEffect;
import unitdesk.reference.RuleValues;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;

/** Which of a unit's claims count toward the employer's experience rating and merit rating, and why the rest do not. */
public final class RatingSheet {
    private record Line(Claim claim, RatingEffect effect) {}

    private RatingSheet() {}

    public static Sheet of(Opened opened) {
        Map<String, List<Claim>> levels = Development.all(opened.filedUnits()).stream()
                .collect(Collectors.toMap(
                        Development::claimNumber,
                        claim -> claim.stages().stream()
                                .map(Development.Stage::claim)
                                .toList()));
        List<Line> lines = opened.unit().losses().stream()
                .filter(claim -> !claim.isBlank())
                .map(claim -> new Line(
                        claim,
                        RatingEffect.of(
                                claim,
                                claim.get(Claim.NUMBER).map(levels::get).orElse(List.of()),
                                opened.reference().tables())))
                .toList();
        TableView<Line> table = Tables.table("This unit has no claims.");
        table.setId("rating");
        table.setAccessibleText("Each claim's effect on rating");
        Tables.text(table, "Claim", 110, line -> line.claim.entry(Claim.NUMBER).text());
        Tables.figure(
                table,
                "Incurred",
                90,
                line -> line.claim.incurred().map(Dollars::toString).orElse(""));
        Tables.text(table, "Experience rating", 300, line -> verdict(line.claim, line.effect.outOfExperience()));
        Tables.text(table, "Merit rating", 300, line -> verdict(line.claim, line.effect.outOfMerit()));
        table.getItems().setAll(lines);
        Tables.fitRows(table, 12);
        List<Claim> experience = lines.stream()
                .filter(line -> line.effect.outOfExperience().isEmpty())
                .map(Line::claim)
                .toList();
        long merit = lines.stream()
                .filter(line -> line.effect.outOfMerit().isEmpty())
                .count();
        Dollars incurred =
                experience.stream().flatMap(claim -> claim.incurred().stream()).reduce(Dollars.ZERO, Dollars::plus);
        return new Sheet(
                        "Effect on rating",
                        900,
                        Nodes.paragraph("Experience rating counts " + Shown.count(experience.size(), "claim") + " with "
                                + incurred + " incurred. Merit rating counts " + Shown.count(merit, "claim") + "."),
                        table,
                        Nodes.paragraph(revisionWindow(opened)),
                        Nodes.paragraph(
                                "By PCRB circular 1740 and the guidebook, and for fraud by the cover letter of circular 1631. The rating plan also limits large losses, which is not shown here.",
                                "muted",
                                "small"))
                .closedBy("Close");
    }

    private static String verdict(Claim claim, Optional<String> leftOut) {
        return leftOut.map(why -> "Left out: " + why)
                .orElse(
                        claim.is(Claim.FRAUD, Claim.PARTLY_FRAUDULENT)
                                ? "Counts, net of its fraudulent part"
                                : "Counts");
    }

    /** The dates assume the usual experience period, in which a policy is in the ratings that begin two, three and four years after it. */
    private static String revisionWindow(Opened opened) {
        int months = opened.reference().tables().rule(RuleValues.RATING_REVISION_MONTHS);
        return "A dismissal, a recovery, a finding of fraud, or catastrophe 12 or 48 revises a rating that had the claim, if the carrier knows of it within "
                + months + " months of that rating's expiration."
                + opened.unit()
                        .header()
                        .get(Header.EFFECTIVE)
                        .map(effective ->
                                " If the risk is rated on this policy's anniversary, on the usual three years, that is until "
                                        + Shown.list(
                                                IntStream.of(2, 3, 4)
                                                        .mapToObj(effective::plusYears)
                                                        .map(rating -> Shown.date(rating.plusYears(1)
                                                                        .plusMonths(months))
                                                                + " for the rating of " + rating.getYear())
                                                        .toList(),
                                                "and")
                                        + ".")
                        .orElse("");
    }
}
