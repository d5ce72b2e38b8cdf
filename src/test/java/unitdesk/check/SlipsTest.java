package unitdesk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.edit;
import static unitdesk.Fixtures.ids;
import static unitdesk.Fixtures.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.exchange.Json;
import unitdesk.exchange.UnitFile;
import unitdesk.filing.Baseline;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.PolicyLevels;
import unitdesk.filing.Sent;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** Plants slips of keying in units whose control totals are those of the unit before the slip. */
class SlipsTest {
    private static final int UNITS = Integer.getInteger("slips.units", 150);

    /** A unit with one slip, and the value that was mistyped, unless something was left out. */
    private record Slipped(Unit unit, Optional<Place> place) {}

    @Test
    void nearlyEverySlipThatMovesATotalIsFlaggedAndNoCleanUnitIs() {
        int moving = 0;
        int flagged = 0;
        int mistyped = 0;
        int named = 0;
        for (int seed = 0; seed < UNITS; seed++) {
            Unit paper = new RandomUnits(seed).unit();
            List<Long> totals = totals(paper);
            Unit clean = paper;
            for (int at = 0; at < totals.size(); at++) {
                clean = edit(clean, ControlTotals.FORM.fields().get(at).key() + "=" + totals.get(at));
            }
            Tally tally = Review.of(clean, REFERENCE).tally();
            assertThat(tally.errors() + tally.warnings()).as("seed %d", seed).isZero();
            Random random = new Random(seed);
            for (int round = 0; round < 10; round++) {
                Slipped slipped = slip(clean, random);
                if (!totals(slipped.unit).equals(totals)) {
                    Review review = Review.of(slipped.unit, REFERENCE);
                    moving++;
                    flagged += review.tally().errors() + review.tally().warnings() > 0 ? 1 : 0;
                    mistyped += slipped.place.isPresent() ? 1 : 0;
                    named += slipped.place
                                    .filter(place -> pointsAt(review, place))
                                    .isPresent()
                            ? 1
                            : 0;
                }
            }
        }
        String figures =
                flagged + " of " + moving + " flagged; " + named + " of " + mistyped + " mistyped values pointed at";
        if (Integer.getInteger("slips.units") != null) {
            System.out.println(figures);
        }
        assertThat(moving).isGreaterThan(7 * UNITS);
        assertThat(100 * flagged).as(figures).isGreaterThanOrEqualTo(99 * moving);
        assertThat(100 * named).as(figures).isGreaterThanOrEqualTo(80 * mistyped);
    }

    private static boolean pointsAt(Review review, Place place) {
        return review.findings().stream()
                .anyMatch(finding -> finding.place().equals(place)
                        || finding.fix().equals(Optional.of(new Fix.Look("Show me", place))));
    }

    /** The paper's bottom lines, in the order of the control totals. The premium is the worksheet's, which has its own tests. */
    private static List<Long> totals(Unit unit) {
        Worksheet sheet = Worksheet.of(unit, REFERENCE.tables());
        return List.of(
                sheet.payroll().value().orElseThrow().amount().longValue(),
                sheet.total(69).value().orElseThrow().amount().longValue(),
                sheet.total(71).value().orElseThrow().amount().longValue(),
                (long) unit.losses().size(),
                sum(unit, Claim.INCURRED_INDEMNITY) + sum(unit, Claim.INCURRED_MEDICAL),
                sum(unit, Claim.PAID_INDEMNITY) + sum(unit, Claim.PAID_MEDICAL));
    }

    private static long sum(Unit unit, Field<Dollars> field) {
        return unit.losses().stream()
                .mapToLong(claim -> claim.require(field).amount().longValue())
                .sum();
    }

    private static Slipped slip(Unit unit, Random random) {
        List<Place> figures = new ArrayList<>();
        for (int period = 0; period < unit.periods().size(); period++) {
            figures.add(Place.period(period, Period.MOD));
            for (int row = 0; row < unit.periods().get(period).exposures().size(); row++) {
                for (Field<?> field : List.of(Exposure.EXPOSURE, Exposure.RATE, Exposure.PREMIUM, Exposure.MINIMUM)) {
                    figures.add(Place.exposure(period, row, field));
                }
            }
        }
        for (int row = 0; row < unit.losses().size(); row++) {
            for (Field<?> field : List.of(
                    Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL, Claim.PAID_INDEMNITY, Claim.PAID_MEDICAL)) {
                figures.add(Place.claim(row, field));
            }
        }
        figures.removeIf(place -> !unit.at(place).has(place.field()));
        Place place = figures.get(random.nextInt(figures.size()));
        int kind = random.nextInt(3);
        if (kind == 0) {
            return new Slipped(leftOut(unit, place), Optional.empty());
        }
        String text = unit.at(place).entry(place.field()).text();
        String typed = kind == 1
                ? swapped(text, random)
                : new BigDecimal(text)
                        .movePointRight(List.of(-2, -1, 1, 2).get(random.nextInt(4)))
                        .toPlainString();
        Unit slipped = unit.change(place, values -> values.withText(place.field(), typed, Fixtures.PARSER));
        // Text that does not parse is flagged by itself, and is left out of the count.
        return new Slipped(slipped.at(place).isInvalid(place.field()) ? unit : slipped, Optional.of(place));
    }

    private static Unit leftOut(Unit unit, Place place) {
        return switch (place.part()) {
            case CLAIM -> unit.changeLosses(claims -> claims.remove(place.row()));
            case EXPOSURE -> unit.changeRows(place.period(), rows -> rows.remove(place.row()));
            default -> unit.change(place, values -> values.without(place.field()));
        };
    }

    private static String swapped(String text, Random random) {
        char[] keys = text.toCharArray();
        int[] digits = IntStream.range(0, keys.length)
                .filter(at -> Character.isDigit(keys[at]))
                .toArray();
        if (digits.length > 1) {
            int at = random.nextInt(digits.length - 1);
            keys[digits[at]] = text.charAt(digits[at + 1]);
            keys[digits[at + 1]] = text.charAt(digits[at]);
        }
        return new String(keys);
    }

    /** The unit has 100,000 of payroll at 6.41 and 154 of assessment, and a claim has 1,000 of indemnity and 500 of medical. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            +0953 3984 0.5;controlTotals.payroll=103894          | Payroll comes to 103,984 here and 103,894 on the audit: 90 too much. It would tie if the exposure of code 0953 is 3,894 on the paper, not 3,984 (two digits swapped)
            +0953 3894 0.5;controlTotals.payroll=100000          | the exposure of code 0953, 3,894, is keyed twice or is not on the paper
            controlTotals.payroll=103894                         | a class of about 3,894 that was left out
            controlTotals.payroll=1000000                        | the exposure of code 0608 is 1,000,000 on the paper, not 100,000 (a misplaced point)
            r0.exposure=123456;+0953 70 1;controlTotals.payroll=123562 | this total is 123,526 on the paper (two digits swapped)
            +0953 100000 19;controlTotals.policyPremium=6600     | the rate of code 0953 is 0.19 on the paper, not 19 (a misplaced point)
            p0.mod=0.95;controlTotals.policyPremium=3782         | the experience mod is 0.59 on the paper, not 0.95
            +9887 - 0.01;controlTotals.policyPremium=5769        | the rate of code 9887 is 0.10 on the paper, not 0.01
            +0900 premium=160;controlTotals.policyPremium=6410   | code 0900 is keyed twice or is not on the paper
            +0953 50000 19;+9740 - 0.2;controlTotals.policyPremium=6535 | the rate of code 0953 is 0.19 on the paper
            p0.mod=0.95;controlTotals.policyPremium=6410         | the experience mod is not on the paper
            -r1;controlTotals.assessment=154                     | The unit has no row for the employer assessment
            +claim;c0.incurredAlae=700;controlTotals.incurred=2200 | includes the expenses of 700
            +claim;+claim;+claim;controlTotals.incurred=9000     | 1 other slip would fit as well
            controlTotals.policyPremium=6564                     | includes the assessment of 154
            controlTotals.payroll=5;controlTotals.assessment=5   | Mend the payroll first
            +claim;c0.incurredMedical=540;controlTotals.incurred=1450 | the incurred medical of claim C0 is 450 on the paper, not 540
            +claim;controlTotals.claims=2;controlTotals.incurred=1777 | a claim of about 277 that was left out
            +claim;controlTotals.claims=2                        | The number of claims is 1 here and 2 on the loss run: 1 too few.
            """)
    void theLikelySlipIsNamed(String edits, String words) {
        assertThat(Review.of(unit(edits), REFERENCE).findings())
                .anySatisfy(finding -> assertThat(finding.message()).contains(words));
    }

    @Test
    void totalsAreKeptInTheUnitFileAndAreNeverSent() {
        Unit tied = unit("controlTotals.payroll=100,000;controlTotals.claims=0;controlTotals.paid=none");
        String json = UnitFile.write(List.of(tied));
        assertThat(Json.read(json).get("controlTotals"))
                .hasToString("{\"payroll\":100000,\"claims\":0,\"paid\":\"none\"}");
        assertThat(UnitFile.read(json, Fixtures.PARSER)).containsExactly(tied.settled());
        assertThat(Fixtures.file(tied)).isEqualTo(Fixtures.file(unit("")));
    }

    @Test
    void aNextReportHasNoTotalsAndACorrectionAsksAgainForThoseThatItChanges() {
        Unit first = unit("+claim;controlTotals.payroll=100000;controlTotals.incurred=1500");
        Dossier filed = Dossier.create().withDraft(first).exported(Fixtures.file(first), "", Fixtures.TODAY);
        PolicyLevels policy = new PolicyLevels(filed, REFERENCE);
        assertThat(policy.rolledForwardTo(new ReportLevel(2)).controlTotals()).isEqualTo(ControlTotals.NONE);

        Unit correction = edit(policy.current(ReportLevel.FIRST), "r0.exposure=120000");
        Baseline baseline = Baseline.of(policy, ReportLevel.FIRST);
        assertThat(Review.of(correction, baseline, REFERENCE).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.place().path()).isEqualTo("controlTotals.payroll");
                    assertThat(finding.message()).contains("this correction changes it. Key the new one");
                });
        assertThat(ids(Review.of(edit(correction, "controlTotals.payroll=120000"), baseline, REFERENCE)))
                .isEmpty();
    }

    @Test
    void anotherSystemsCorrectionTakesAwayTheTotalsThatItOutdates() {
        Unit first = unit("+claim;controlTotals.payroll=100000;controlTotals.incurred=1500");
        Filing original = Fixtures.file(first);
        Dossier filed = Dossier.create()
                .withDraft(first)
                .exported(original, "", Fixtures.TODAY)
                .with(new Sent(
                        Fixtures.file(edit(first, "c0.incurredMedical=900"), original),
                        Sent.Status.ACCEPTED,
                        Sent.Source.IMPORT,
                        Fixtures.TODAY,
                        "",
                        Optional.empty()));
        assertThat(new PolicyLevels(filed, REFERENCE).filed(ReportLevel.FIRST).controlTotals())
                .isEqualTo(unit("controlTotals.payroll=100000").controlTotals());
    }
}
