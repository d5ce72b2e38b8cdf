package unitdesk.reserve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.check.FilingReview;
import unitdesk.check.Outgoing;
import unitdesk.check.Review;
import unitdesk.exchange.UnitFile;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Dollars;
import unitdesk.unit.Form;
import unitdesk.unit.Member;
import unitdesk.unit.Reserve;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;
import unitdesk.wcstat.WcstatRecord;

class ValuationTest {
    private static final String WIDOW = "spouse 1974-09-01 factor=17.947 remarriageFactor=0.0835";

    /** A worksheet from "injuryType wage accident valuation key=text", and people as "relation born key=text". */
    static Reserve reserve(String claim, String rows) {
        Reserve reserve = new Reserve(
                values(Reserve.FORM, "state=PA " + claim, "injuryType", "weeklyWage", "accidentDate", "valuationDate"),
                List.of(),
                List.of());
        List<String> lines =
                Stream.of(rows.split(";", -1)).filter(row -> !row.isBlank()).toList();
        return reserve.is(Reserve.METHOD, Reserve.Method.SCHEDULED)
                ? reserve.withMembers(lines.stream()
                        .map(row -> new Member(values(Member.FORM, row, "member")))
                        .toList())
                : reserve.withBeneficiaries(lines.stream()
                        .map(row -> new Beneficiary(values(Beneficiary.FORM, row, "relation", "born")))
                        .toList());
    }

    private static Values values(Form form, String words, String... keys) {
        Values values = form.blank();
        Iterator<String> unnamed = List.of(keys).iterator();
        for (String word : words.strip().split(" +", -1)) {
            String key = word.contains("=") ? word.substring(0, word.indexOf('=')) : unnamed.next();
            values = values.withText(
                    form.field(key).orElseThrow(),
                    word.substring(word.indexOf('=') + 1).replace('_', ' '),
                    PARSER);
        }
        return values;
    }

    /** The guidebook's eight cases, with its misprints put right; then two as it prints them; then cases worked by hand. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            1147759 | 02 1431 2020-11-01 2022-04-01 | worker 1988-07-01 factor=21.719
            636193  | 01 1263 2020-11-01 2022-03-01 | spouse 1970-07-01 factor=17.342 remarriageFactor=0.0552
            409236  | 01 695 2020-11-01 2022-03-01  | WIDOW; child 2016-04-05
            434853  | 01 695 2020-11-01 2022-03-01  | WIDOW; child 2013-06-05; child 2016-04-05
            338651  | 01 1986 2022-11-30 2023-07-01 | child 2014-11-30
            379194  | 01 1986 2022-11-30 2023-07-01 | child 2014-11-30; child 2008-10-29
            34227   | 01 466 2015-06-12 2017-04-01 deathDate=2016-06-27 funeral=7000 | child 1999-07-01; child 1999-07-01; child 1997-07-01
            497622  | 01 1986 2022-11-30 2023-07-01 | parent 1960-07-01 factor=14.261
            333890  | 01 1986 2022-11-30 2023-07-01 | child 2014-11-30 until=2031-07-20; child 2008-10-29
            36077   | 01 466 2015-06-12 2017-04-01 deathDate=2016-06-27 funeral=7000 | child 1999-07-01; child 1999-07-01; child 1997-07-01 until=2017-04-01
            6025    | 02 900 2022-01-01 2023-07-01  | worker 1980-01-01 until=2022-03-12
            3000    | 01 900 2018-10-23 2020-01-01  | ''
            7000    | 01 900 2018-10-24 2020-01-01  | ''
            17600   | 01 1000 2022-01-01 2022-05-21 | child 2004-03-12; child 2004-07-30
            211500  | 01 1000 2022-01-01 2022-01-01 state=DE | spouse 1970-01-01 percent=40 factor=10
            213888  | 09 900 2022-01-01 2023-07-01  | Hand
            96400   | 09 900 2022-01-01 2023-07-01  | Thumb; First_finger
            242494  | 01 1000 2022-11-30 2023-07-01 | sibling 1980-07-01 factor=20
            7220    | 01 1000 2022-11-30 2023-07-01 | sibling 2004-12-07
            503100  | 02 500 2022-02-01 2023-08-01  | worker 1974-09-01 factor=20
            1481350 | 02 3000 2024-02-01 2025-07-31 | worker 1974-09-01 factor=20
            1263098 | 02 1431 2020-11-01 2022-04-01 longshore=y | spouse 1990-01-01 factor=3.1 percent=50; worker 1988-07-01 factor=21.719
            11250   | 09 900 2022-01-01 2023-07-01 state=DE | Half_of_thumb percent=50
            177600  | 09 900 2022-01-01 2023-07-01 weeklyBenefit=500 otherIndemnity=100 | Hand
            """)
    void givesTheRightTotal(long total, String claim, String rows) {
        Valuation valuation = Valuation.of(reserve(claim, rows.replace("WIDOW", WIDOW)), REFERENCE);
        assertThat(valuation.faults()).isEmpty();
        assertThat(valuation.total()).contains(Dollars.of(total));
    }

    @Test
    void theWidowWithTwoChildrenHasTheGuidebooksComponents() {
        assertThat(Valuation.of(
                                reserve("01 695 2020-11-01 2022-03-01", WIDOW + "; child 2013-06-05; child 2016-04-05"),
                                REFERENCE)
                        .components())
                .extracting(component -> component.amount().toString())
                .containsExactly("330,788", "39,478", "22,405", "3,078", "32,104", "7,000");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            beneficiaries[0].factor           | Table III-M-A, age 34                          | 02 1431 2020-11-01 2022-04-01 | worker 1988-07-01 sex=M
            beneficiaries[0].factor           | Table I-A, age 46 at the death and 48          | 01 695 2020-11-01 2022-03-01  | spouse 1974-09-01
            beneficiaries[0].factor           | age 46 at the death and 47                     | 01 695 2020-11-01 2022-03-01  | spouse 1974-09-02
            beneficiaries[0].remarriageFactor | Table II-A                                     | 01 695 2020-11-01 2022-03-01  | spouse 1974-09-01 factor=17
            beneficiaries[0].born             | cannot be after the valuation date             | 01 695 2020-11-01 2022-03-01  | child 2022-03-02
            deathDate                         | cannot be before the accident                  | 01 695 2020-11-01 2022-03-01 deathDate=2020-10-31 | child 2016-04-05
            weeklyWage                        | cannot be zero                                 | 01 0 2020-11-01 2022-03-01    | child 2016-04-05
            beneficiaries[0].percent          | The statute suggests 66.67%                    | 01 695 2020-11-01 2022-03-01 state=DE | spouse 1974-09-01 factor=17
            beneficiaries[1].percent          | no table                                       | 01 695 2020-11-01 2022-03-01  | child 2016-04-05; sibling 2016-04-05
            beneficiaries[0].factor           | Table III-F-A, age 63                          | 01 1986 2022-11-30 2023-07-01 | parent 1960-07-01 sex=F
            beneficiaries[0].factor           | Table III-M-A, age 43                          | 01 1986 2022-11-30 2023-07-01 | sibling 1980-07-01 sex=M
            beneficiaries[1].factor           | USL&HW-IV, age 34 for the worker and 32        | 02 1431 2020-11-01 2022-04-01 longshore=y | worker 1988-07-01 factor=20; spouse 1990-01-01
            beneficiaries[1].relation         | pays the worker alone                          | 02 1431 2020-11-01 2022-04-01 | worker 1988-07-01 factor=20; spouse 1990-01-01 percent=50
            members[0].member                 | not in Delaware's schedule                     | 09 695 2020-11-01 2022-03-01 state=DE | Forearm
            """)
    void whatIsMissingOrImpossibleIsNamedAtItsFieldAndLeavesNoTotal(
            String path, String words, String claim, String rows) {
        Valuation valuation = Valuation.of(reserve(claim, rows), REFERENCE);
        assertThat(valuation.total()).isEmpty();
        assertThat(valuation.faults().get(0).path()).isEqualTo(path);
        assertThat(valuation.faults().get(0).message()).contains(words);
    }

    /** Pennsylvania's maximum is 1,205 for 2022, 1,273 for 2023, 1,325 for 2024 and 1,394 for 2026. None is known for 2006. */
    @ParameterizedTest
    @CsvSource({
        "500, 2022-02-01, 450.00",
        "670, 2022-02-01, 602.50",
        "903, 2022-02-01, 602.50",
        "906, 2022-02-01, 604.00",
        "1806, 2022-02-01, 1204.00",
        "1809, 2022-02-01, 1205.00",
        "3000, 2023-02-01, 1273.00",
        "3000, 2024-02-01, 1325.00",
        "3000, 2026-02-01, 1394.00",
        "3000, 2006-02-01, 2000.00"
    })
    void aWorkersBenefitKeepsWithinTheStatesLimits(String wage, String accident, BigDecimal weekly) {
        assertThat(Valuation.of(
                                reserve("02 " + wage + " " + accident + " 2027-04-01", "worker 1980-07-01 factor=100"),
                                REFERENCE)
                        .sum(Valuation.Part.FUTURE))
                .isEqualTo(new Dollars(weekly.multiply(BigDecimal.valueOf(5200))));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            does not know Pennsylvania's weekly maximum | 02 900 2006-11-01 2008-04-01 | worker 1988-07-01 factor=20
            above Pennsylvania's maximum of 1,081       | 02 900 2020-11-01 2022-04-01 weeklyBenefit=1082 | worker 1988-07-01 factor=20
            ''                                          | 02 900 2020-11-01 2022-04-01 weeklyBenefit=1081 | worker 1988-07-01 factor=20
            above Pennsylvania's maximum of 1,273       | 01 4000 2023-11-01 2025-04-01 | child 2016-04-05
            77 P.S. 561 raises it to 540.50             | 01 540 2020-11-01 2022-03-01  | child 2016-04-05
            ''                                          | 01 541 2020-11-01 2022-03-01  | child 2016-04-05
            may have been paid 419.40                   | 01 466 2015-06-12 2017-04-01 deathDate=2016-06-27 | child 1999-07-01
            at least 400 weeks                          | 01 900 2017-01-01 2018-07-01 state=DE | spouse 1970-01-01 percent=40 factor=10
            key 52% of the wage                         | 01 1986 2022-11-30 2023-07-01 | parent 1960-07-01 factor=14.261
            the pension factor is not used              | 01 1986 2022-11-30 2023-07-01 | sibling 2010-07-01 factor=14
            """)
    void whatAStatuteWouldChangeIsSaid(String words, String claim, String rows) {
        String cautions =
                String.join(" ", Valuation.of(reserve(claim, rows), REFERENCE).cautions());
        assertThat(cautions).contains(words);
        assertThat(cautions.isEmpty()).isEqualTo(words.isEmpty());
    }

    private static Unit widowed() {
        Unit unit = Fixtures.unit(
                "effective=2020-09-01;expiration=2021-09-01;name=Example Concrete and Electric Inc;+claim;c0.accidentDate=2020-11-01");
        Reserve reserve = reserve("01 695 2020-11-01 2022-03-01", WIDOW + " sex=F; child 2016-04-05; child 2013-06-05");
        return unit.changeLosses(
                claims -> claims.set(0, new ClaimReserve(claims.get(0), unit.header(), REFERENCE).applied(reserve)));
    }

    @Test
    void aWorksheetIsSavedWithItsClaimAndAChangedAmountIsQuestioned() {
        Unit unit = UnitFile.read(UnitFile.write(List.of(widowed())), PARSER).get(0);
        assertThat(unit).isEqualTo(widowed());
        assertThat(Fixtures.ids(Review.of(unit, REFERENCE))).isEmpty();
        assertThat(Fixtures.ids(Review.of(Fixtures.edit(unit, "c0.incurredIndemnity=434854"), REFERENCE)))
                .isEqualTo("reserve-worksheet");
        assertThat(Fixtures.ids(
                        Review.of(Fixtures.edit(unit, "c0.incurredIndemnity=300000;c0.settlement=06"), REFERENCE)))
                .isEmpty();
    }

    @Test
    void aCaseReportIsFilledFromItsClaimAndWorksheetWrittenCountedAndReadBack() {
        Unit unit = widowed()
                .changeLosses(claims -> claims.set(
                        0,
                        claims.get(0)
                                .withCaseReport(Optional.of(CaseReport.BLANK.with(CaseReport.LAST_NAME, "Example")))));
        Filing filing = Fixtures.file(unit);
        List<String> lines =
                new String(Fixtures.bytes(filing), US_ASCII).lines().toList();
        assertThat(filing.caseReports()).hasSize(10);
        assertThat(filing.totals().get("records")).isEqualTo("00006");
        assertThat(lines.get(7).substring(40, 97))
                .isEqualTo("7A          C0000000        0608 01  1 201101201101000000");
        assertThat(lines.get(9).substring(84, 120)).isEqualTo("000032104" + "000392671" + "000007000" + "000003078");
        assertThat(lines.get(10).substring(54, 64)).isEqualTo("0000434853");
        assertThat(lines.get(11).substring(54, 120))
                .isEqualTo("2 7409014 1604054 1306050 0000000 000000  Example Concrete and Ele");
        assertThat(lines.get(17).substring(41, 70)).isEqualTo("00000017" + "0000001" + "202009" + "00000001");

        FilingReview read = FilingReview.of(filing, History.NONE, REFERENCE);
        assertThat(Fixtures.ids(read)).isEmpty();
        Unit reread = UnitFile.read(UnitFile.write(List.of(read.review().unit())), PARSER)
                .get(0);
        assertThat(Fixtures.file(reread)).isEqualTo(filing);
        assertThat(Outgoing.of(unit, new History(List.of(filing)), REFERENCE).isUnchanged())
                .isTrue();
        assertThat(Fixtures.file(Fixtures.edit(reread, "level=2"), filing)
                        .caseReports()
                        .get(0)
                        .get("transactionType"))
                .isEqualTo("2");

        List<WcstatRecord> records = new ArrayList<>(filing.records());
        records.set(9, records.get(9).with("incurredIndemnity", "1"));
        assertThat(Fixtures.ids(FilingReview.of(Filing.of(records, PARSER).orElseThrow(), History.NONE, REFERENCE)))
                .isEqualTo("case-report");
    }
}
