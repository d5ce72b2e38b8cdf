package unitdesk.exchange.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.REFERENCE;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import unitdesk.Fixtures;
import unitdesk.check.FilingReview;
import unitdesk.check.Notes;
import unitdesk.check.Review;
import unitdesk.exchange.DataFolder;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Transmission;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Unit;

class ReviewCopyTest {
    private static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper text = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(document));
            }
            return pages;
        }
    }

    private static List<String> pages(Unit unit) throws IOException {
        return pages(ReviewCopy.pdf(
                List.of(new ReviewCopy(Review.of(unit, REFERENCE), Optional.empty(), List.of(), true, REFERENCE))));
    }

    @Test
    void fiveHundredClaimsAreAllThereUnderRepeatedHeadings() throws IOException {
        Unit unit = Fixtures.unit("+claim;c0.injuryType=06;c0.incurredIndemnity=0");
        Claim claim = unit.losses().get(0);
        List<String> pages = pages(unit.withLosses(IntStream.range(0, 500)
                .mapToObj(number -> claim.with(Claim.NUMBER, "K" + number + "X")
                        .with(Claim.CAUSE, "0" + (1 + number % 2))
                        .with(Claim.ACCIDENT_DATE, LocalDate.of(2023, 4, 1).plusDays(number / 2)))
                .toList()));
        assertThat(Pattern.compile("K\\d+X")
                        .matcher(String.join("", pages))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .hasSize(500)
                .doesNotHaveDuplicates();
        assertThat(pages)
                .filteredOn(page -> page.matches("(?s).*K\\d+X.*"))
                .allMatch(page -> page.contains("Other values"));
        assertThat(pages.get(pages.size() - 1))
                .contains("500 claims", "250,000", "Page " + pages.size() + " of " + pages.size());
    }

    @Test
    void anyCharacterInANameIsDrawnOrSpelledOutAndNotesAreKept() throws IOException {
        Unit unit = Fixtures.unit("name=Žoë Ω Ж 北\t😀 (Co) \\;r0.premium=7000");
        unit = Notes.put(unit, Review.of(unit, REFERENCE).findings().get(1), "As billed " + "x".repeat(3000));
        assertThat(String.join("", pages(unit)))
                .contains("Žoë Ω Ж <U+5317><U+0009><U+1F600> (Co) \\", "is 6,410, not 7,000", "As billed");
    }

    @Test
    void aCorrectionHasItsPreviousAndRevisedRecordsSideBySide() throws IOException {
        FilingReview correction = FilingReview.of(
                Fixtures.exampleFiling("contractor-corrected"),
                new History(List.of(Fixtures.exampleFiling("contractor"))),
                REFERENCE);
        assertThat(String.join("", pages(ReviewCopy.pdf(List.of(ReviewCopy.of(correction, REFERENCE))))))
                .contains(
                        "Report 1-1-E", "Code 0938 Premium 1,392 Premium 1,420", "Standard premium 60,725", "C2300417");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 18, 19, 300})
    void theTransmittalSummaryIsOnePage(int reports) throws IOException {
        List<Filing> filings = IntStream.range(0, reports)
                .mapToObj(number -> Fixtures.file(Fixtures.unit("policyNumber=WC0000000000000" + number)))
                .toList();
        Transmission file = new Transmission(
                DataFolder.sender(Fixtures.example("sender.json"), Fixtures.PARSER),
                Transmission.Type.TEST,
                "",
                Fixtures.TODAY,
                1,
                filings);
        assertThat(pages(TransmittalSummary.pdf(file, "out.txt")))
                .singleElement()
                .asString()
                .contains(
                        "26015V01",
                        "All reports " + reports,
                        Dollars.of(6_410L * reports).toString());
    }
}
