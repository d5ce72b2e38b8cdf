package unitdesk.filing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.file;
import static unitdesk.Fixtures.ids;
import static unitdesk.Fixtures.unit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.check.FileFinding;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.exchange.Disk;
import unitdesk.exchange.UnitFile;
import unitdesk.premium.Figure;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.RowPremium;
import unitdesk.unit.Claim;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Encodings;
import unitdesk.wcstat.RecordType;

/** WCSTAT as other systems write it, and as editors and mail leave it. */
class ReadingTest {
    private static final String CONTRACTOR = Fixtures.text(Fixtures.example("contractor.wcstat"));

    private record Read(List<Filing> filings, List<ReadProblem> problems) implements FilingReader.Listener {
        @Override
        public void filing(Filing filing) {
            filings.add(filing);
        }

        @Override
        public void problem(ReadProblem problem) {
            problems.add(problem);
        }

        FilingReview review() {
            return FilingReview.of(filings.get(0), History.NONE, REFERENCE);
        }
    }

    private static Read read(byte[] bytes) throws IOException {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        FilingReader.read(Encodings.reader(new ByteArrayInputStream(bytes)), PARSER, read);
        return read;
    }

    private static Read read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    /** The file with text put at a position of a line, both counting from 1. */
    private static String put(String file, int line, int position, String text) {
        int at = (line - 1) * 252 + position - 1;
        return file.substring(0, at) + text + file.substring(at + text.length());
    }

    static Stream<byte[]> savedAgain() {
        return Stream.of(
                CONTRACTOR.replace("\r\n", "\n").getBytes(UTF_8),
                CONTRACTOR.replace("\r\n", "\r").getBytes(UTF_8),
                CONTRACTOR.replace("\r\n", "").getBytes(UTF_8),
                (CONTRACTOR.replace("\r\n", "") + "\n").getBytes(UTF_8),
                CONTRACTOR.replaceAll(" +\r\n", "\r\n").getBytes(UTF_8),
                CONTRACTOR.replace("\r\n", "   \r\n\r\n").getBytes(UTF_8),
                ("\uFEFF" + CONTRACTOR + "\u001a").getBytes(UTF_8),
                CONTRACTOR.getBytes(StandardCharsets.UTF_16),
                CONTRACTOR.getBytes(StandardCharsets.UTF_16LE),
                ("\uFEFF" + CONTRACTOR).getBytes(StandardCharsets.UTF_16LE));
    }

    @ParameterizedTest
    @MethodSource("savedAgain")
    void lineEndsAndEncodingsMakeNoDifference(byte[] bytes) throws IOException {
        Read read = read(bytes);
        assertThat(read.problems).isEmpty();
        assertThat(read.filings).containsExactly(Fixtures.exampleFiling("contractor"));
    }

    @Test
    void windows1252IsReadAsSuch() throws IOException {
        Read read = read(put(CONTRACTOR, 3, 42, "Éx’mple").getBytes(Charset.forName("windows-1252")));
        assertThat(read.review().review().unit().header().get(Header.NAME))
                .contains("Ex'mple Concrete and Electric Inc");
    }

    @Test
    void otherSystemsHabitsChangeNothing() throws IOException {
        String foreign = put(put(put(CONTRACTOR, 2, 42, "ANYTHING"), 2, 106, "       "), 9, 67, " ".repeat(10));
        for (int line = 5; line <= 19; line++) {
            foreign = put(foreign, line, 51, "1087");
        }
        FilingReview review = read(foreign).review();
        assertThat(ids(review)).isEmpty();
        assertThat(Fixtures.bytes(file(review.review().unit()))).asString().isEqualTo(CONTRACTOR);
    }

    @Test
    void aMissingTransmittalOrRecord9IsOnlyAWarning() throws IOException {
        for (String file : List.of(CONTRACTOR.substring(252), CONTRACTOR.substring(0, CONTRACTOR.length() - 252))) {
            assertThat(read(file).filings).hasSize(1);
            assertThat(read(file).problems).extracting(ReadProblem::kind).containsExactly(ReadProblem.Kind.UNWRAPPED);
        }
    }

    @Test
    void aFileCutAnywhereInItsReportGivesNoUnit() throws IOException {
        for (int length = 253; length < 21 * 252 + 172; length += 37) {
            Read read = read(CONTRACTOR.substring(0, length));
            assertThat(read.filings).as("cut at %d", length).isEmpty();
            assertThat(read.problems).anyMatch(problem -> problem.kind() == ReadProblem.Kind.BROKEN);
        }
    }

    @Test
    void aBadNumberIsNamedByLineAndColumnsAndNeverBecomesZero() throws IOException {
        FilingReview review = read(put(CONTRACTOR, 5, 72, "X")).review();
        Finding finding = review.review().findings().get(0);
        assertThat(ids(review)).isEqualTo("invalid-value");
        assertThat(finding.message()).contains("00008X2300", "positions 67-76");
        assertThat(review.lineOf(finding.place())).isEqualTo(5);
        assertThat(review.review().worksheet().payroll()).isInstanceOf(Figure.Incomplete.class);
    }

    @Test
    void aBadDateStaysBadThroughAUnitFile() throws IOException {
        Unit unit = read(put(CONTRACTOR, 20, 55, "022530")).review().review().unit();
        assertThat(UnitFile.read(UnitFile.write(List.of(unit)), PARSER)
                        .get(0)
                        .losses()
                        .get(0)
                        .isInvalid(Claim.ACCIDENT_DATE))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | 41  | 8      | not a record
            3 | 6   | X      | link data
            5 | 121 | A      | P or R
            2 | 41  | 2      | no header
            """)
    void aBrokenReportIsLeftOutAndTheNextStaysUsable(int line, int position, String text, String cause)
            throws IOException {
        String two = new String(
                Fixtures.bytes(Fixtures.exampleFiling("contractor"), Fixtures.exampleFiling("short-rate")), UTF_8);
        Read read = read(put(two, line, position, text));
        assertThat(read.filings).containsExactly(Fixtures.exampleFiling("short-rate"));
        assertThat(read.problems.get(0).line()).isEqualTo(line);
        assertThat(read.problems.get(0).message()).contains(cause);
    }

    @Test
    void aUnitOfAnotherStateIsListedAndSkipped() throws IOException {
        Read read = read(CONTRACTOR.replace("  37230401", "  29230401"));
        assertThat(read.filings).isEmpty();
        assertThat(read.problems).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains("New Jersey");
            assertThat(FileFinding.of(problem).rule()).isEqualTo(Rule.OTHER_STATE);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22 | 73  | 00000059533 |
            22 | 73  | 00000059534 | totals-mismatch
            22 | 42  | 00001602251 | totals-mismatch
            22 | 89  | 0000018401  | totals-mismatch
            22 | 109 | 00022       | totals-mismatch
            2  | 105 | R           | report-sequence
            6  | 51  | 1088        | split-period
            6  | 55  | 230402      | split-period
            """)
    void recordsAreCheckedAgainstEachOther(int line, int position, String text, String expected) throws IOException {
        assertThat(ids(read(put(CONTRACTOR, line, position, text)).review())).isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void record9IsCheckedAgainstTheFile() throws IOException {
        assertThat(read(put(CONTRACTOR, 23, 42, "00000021")).problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("21", "22"));
    }

    @Test
    void aPremiumThatAgreesBecomesComputedAndAFactorThatWasNotWrittenIsImplied() {
        PeriodSheet sheet = FilingReview.of(Fixtures.exampleFiling("contractor"), History.NONE, REFERENCE)
                .review()
                .worksheet()
                .periods()
                .get(0);
        assertThat(sheet.rows())
                .filteredOn(RowPremium::isKeyed)
                .extracting(row -> row.row().code().orElseThrow().digits())
                .containsExactly("0930", "0900", "0938");
        assertThat(sheet.line(71).explanation())
                .containsExactly("0938: 1,392 as keyed; that implies a factor of 0.0241");
    }

    /** On a base of 57,743, a factor that rounds to 0.024 gives from 1,357 to 1,415. */
    @ParameterizedTest
    @CsvSource({"1357,", "1354,statistical-premium", "1415,", "1417,statistical-premium"})
    void aFactorFromAFileCountsAsRounded(int amount, String expected) throws IOException {
        assertThat(ids(read(put(CONTRACTOR, 19, 82, amount + "0000024")).review()))
                .isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void limitsThatWouldBeWrittenAlikeMakeOneRecordAndComeApartAgain() {
        Filing filing = file(unit("r0.class=0513;+0176 100000 1;+9807 - 0.1;+9807 - 0.1 nonRatable=true"));
        assertThat(filing.revised(RecordType.EXPOSURE))
                .filteredOn(record -> record.get("class").equals("9807"))
                .extracting(record -> record.get("premium"))
                .containsExactly("000000741");
        PeriodSheet sheet = FilingReview.of(filing, History.NONE, REFERENCE)
                .review()
                .worksheet()
                .periods()
                .get(0);
        assertThat(List.of(sheet.line(7).text(), sheet.line(33).text())).containsExactly("641", "100");
    }

    @Property(seed = "5", tries = 600)
    void aValidUnitRaisesNothingAndIsWrittenTheSameAfterReading(@ForAll long seed) throws IOException {
        Unit unit = UnitFile.read(UnitFile.write(List.of(new RandomUnits(seed).unit())), PARSER)
                .get(0);
        assertThat(Review.of(unit, REFERENCE).findings()).allMatch(finding -> finding.severity() == Severity.INQUIRY);
        byte[] written = Fixtures.bytes(file(unit));
        FilingReview review = read(written).review();
        assertThat(review.fileFindings()).isEmpty();
        assertThat(review.review().findings()).allMatch(finding -> finding.severity() == Severity.INQUIRY);
        assertThat(Fixtures.bytes(file(review.review().unit()))).asString().isEqualTo(new String(written, US_ASCII));
    }

    /** A short-rate penalty beside factors of four decimals, one beside a minimum, and joined limits in one of two periods. */
    @ParameterizedTest
    @ValueSource(longs = {1689228L, -308061515467242L, 4137849L})
    void whatTheRecordsLeaveOutRaisesNothing(long seed) throws IOException {
        aValidUnitRaisesNothingAndIsWrittenTheSameAfterReading(seed);
    }

    @Property(seed = "6", tries = 1500)
    void noDamageLetsAnExceptionEscape(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String name = List.of(
                        "contractor", "split-periods", "contractor-corrected", "contractor-second-report", "short-rate")
                .get(random.nextInt(5));
        byte[] bytes = Disk.read(Fixtures.example(name + ".wcstat"));
        for (int damage = random.nextInt(6); damage >= 0; damage--) {
            int line = 1 + random.nextInt(bytes.length / 252 - 1);
            bytes[line * 252 + random.nextInt(random.nextBoolean() ? 125 : 252)] =
                    random.nextBoolean() ? (byte) random.nextInt() : (byte) "0123456789 PR".charAt(random.nextInt(13));
        }
        Read read = read(bytes);
        assertThat(read.filings.size() + read.problems.size()).isPositive();
        for (Filing filing : read.filings) {
            History before = new History(
                    name.startsWith("contractor-") ? List.of(Fixtures.exampleFiling("contractor")) : List.of());
            assertThat(FilingReview.of(filing, before, REFERENCE).review().findings())
                    .allMatch(finding -> !finding.message().isEmpty());
        }
    }
}
