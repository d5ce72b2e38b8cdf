package unitdesk.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.TODAY;
import static unitdesk.Fixtures.edit;
import static unitdesk.Fixtures.exampleFiling;
import static unitdesk.Fixtures.file;
import static unitdesk.Fixtures.ids;
import static unitdesk.Fixtures.unit;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.book.SimulatedBureau;
import unitdesk.check.Admission;
import unitdesk.check.FilingReview;
import unitdesk.check.Outgoing;
import unitdesk.check.Rule;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

class CorrectionsTest {
    private static final Unit FILED =
            unit("+claim;+claim;c1.cause=29;c1.status=1;c1.paidIndemnity=1000;c1.paidMedical=500");
    private static final Filing FIRST = file(FILED);

    /** The exposure and loss records, as "P0608 RC1". */
    private static String records(Filing filing) {
        return filing.records().stream()
                .filter(record -> record.type() == RecordType.EXPOSURE || record.type() == RecordType.LOSS)
                .map(record -> record.get("updateType")
                        + record.get(record.type() == RecordType.LOSS ? "claimNumber" : "class"))
                .collect(Collectors.joining(" "));
    }

    private static Filing changed(Filing filing, int record, String key, String value) {
        List<WcstatRecord> records = new ArrayList<>(filing.records());
        records.set(record, records.get(record).with(key, value));
        return Filing.of(records, PARSER).orElseThrow();
    }

    private static Dossier dossier(Filing... filings) {
        Dossier dossier = Dossier.create();
        for (Filing filing : filings) {
            dossier = dossier.with(
                    new Sent(filing, Sent.Status.ACCEPTED, Sent.Source.IMPORT, TODAY, "in.txt", Optional.empty()));
        }
        return dossier;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            r0.exposure=200000                   | 1-1-E | P0608 P0938 R0608 R0938         | 12820 | 0
            +9884                                | 1-1-E | R9884                           | 6410  | 0
            c0.incurredIndemnity=3000            | 1-1-L | PC0 RC0                         | 0     | 4000
            -c1                                  | 1-1-L | PC1                             | 0     | 1000
            name=Other Co                        | 1-1-H | ''                              | 0     | 0
            name=Other Co;c0.part=35             | 1-1-M | PC0 RC0                         | 0     | 2000
            r0.rate=7;c0.part=35                 | 1-1-M | P0608 P0938 R0608 R0938 PC0 RC0 | 7000  | 2000
            level=2                              | 2-0   | PC0 RC0                         | 0     | 2000
            level=2;c1.status=0;+claim           | 2-0   | PC0 PC1 RC0 RC1 RC2             | 0     | 3000
            """)
    void theKindOfReportItsRecordsAndItsTotalsFollowFromTheEdit(
            String edits, String label, String records, long standard, long indemnity) {
        Filing filing = file(edit(FILED, edits), FIRST);
        assertThat(filing.label()).isEqualTo(label);
        assertThat(records(filing)).isEqualTo(records);
        assertThat(filing.totals().number("standardPremium")).contains(standard);
        assertThat(filing.totals().number("incurredIndemnity")).contains(indemnity);
    }

    @Test
    void aDraftWithNoChangeIsNoFiling() {
        Unit closed = edit(FILED, "-c0");
        assertThat(Outgoing.of(edit(closed, "level=3"), new History(List.of(file(closed))), REFERENCE)
                        .isUnchanged())
                .isTrue();
        assertThat(Outgoing.of(edit(FILED, "name= Example Co;r0.premium=6410"), new History(List.of(FIRST)), REFERENCE)
                        .isUnchanged())
                .isTrue();
    }

    @Test
    void aWrongRecord6GetsATotalsCorrection() {
        Filing filing = file(FILED, changed(FIRST, FIRST.records().size() - 1, "payroll", "1"));
        assertThat(filing.label()).isEqualTo("1-1-T");
        assertThat(records(filing)).isEmpty();
        assertThat(filing.totals().number("payroll")).contains(100_000L);
    }

    @Test
    void aCorrectionOfLinkDataFillsAllThePreviousFieldsAndTheHistoryFollows() {
        Filing filing = file(edit(FILED, "carrier=56789"), FIRST);
        assertThat(filing.label()).isEqualTo("1-1-H");
        assertThat(filing.header().text()).startsWith("56789WC1");
        assertThat(filing.header().text().substring(188, 223)).isEqualTo("01 012345WC1               23040137");
        Histories histories = new Histories();
        histories.add(FIRST);
        histories.add(filing);
        assertThat(histories.of(filing.link()).filings()).hasSize(2);
        Filing next = file(edit(FILED, "carrier=56789;c0.part=35"), FIRST, filing);
        assertThat(next.label()).isEqualTo("1-2-L");
        assertThat(next.previous(RecordType.LOSS).get(0).text()).startsWith("56789");
    }

    @Test
    void aDeletionTakesBackEveryRecordAndOnlyAFirstReportHasOne() {
        Filing filing = file(Difference.deletion(FILED), FIRST);
        assertThat(records(filing)).isEqualTo("P0608 P0938 PC0 PC1");
        assertThat(filing.kind()).isEqualTo("Deletion");
        assertThat(filing.totals().text().substring(41).replace(" ", "").replace("0", ""))
                .isEqualTo("7");
        assertThatThrownBy(() -> Difference.deletion(edit(FILED, "level=2")))
                .hasMessageContaining("Only a first report");
    }

    @Test
    void correctionsAreNumbered1To9ThenAToZAndStayAtZ() {
        List<Filing> filings = new ArrayList<>(List.of(FIRST));
        for (int count = 1; count <= 37; count++) {
            filings.add(file(edit(FILED, "name=Name " + count), filings.toArray(Filing[]::new)));
        }
        assertThat(filings.stream()
                        .map(filing -> filing.header().get("sequence"))
                        .collect(Collectors.joining()))
                .isEqualTo("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZZZ");
    }

    @ParameterizedTest
    @CsvSource({"mod, 1100", "mod, 0000", "modEffective, 230501"})
    void oneRecordThatDiffersFromItsPeriodIsCorrected(String key, String wrong) {
        Unit rated = unit("p0.mod=0.9;+0661 5000 3");
        Filing filing = file(rated, changed(file(rated), 4, key, wrong));

        assertThat(records(filing)).isEqualTo("P0661 R0661");
        assertThat(filing.previous(RecordType.EXPOSURE).get(0).get(key)).isEqualTo(wrong);
    }

    @Test
    void aDeletionTakesBackARecordOfZeroToo() {
        Filing zero = changed(file(unit("+0990 premium=5")), 4, "premium", "0");
        Unit read = new FiledUnits(dossier(zero), REFERENCE).at(ReportLevel.FIRST);

        assertThat(records(file(Difference.deletion(read), zero))).isEqualTo("P0608 P0938 P0990");
        assertThat(records(file(edit(read, "name=Other"), zero))).isEmpty();
    }

    @Test
    void aPreviousRecordIsAnotherSystemsOwnBytes() {
        List<WcstatRecord> records = new ArrayList<>(FIRST.records());
        String odd = records.get(2).text().substring(0, 130) + "THEIR OWN NOTE";
        records.set(2, WcstatRecord.of(odd, 0).orElseThrow());
        Filing foreign = Filing.of(records, PARSER).orElseThrow();
        assertThat(Outgoing.of(FILED, new History(List.of(foreign)), REFERENCE).isUnchanged())
                .isTrue();
        assertThat(file(edit(FILED, "r0.rate=7"), foreign)
                        .previous(RecordType.EXPOSURE)
                        .get(0)
                        .text()
                        .stripTrailing())
                .isEqualTo(odd.substring(0, 39) + "1" + odd.substring(40, 120) + "P" + odd.substring(121));
    }

    @Test
    void anImportedUnitsFactorsComeBackSoAPayrollCarriesThrough() {
        Unit imported = new FiledUnits(dossier(exampleFiling("contractor")), REFERENCE).at(ReportLevel.FIRST);
        assertThat(file(edit(imported, "r1.exposure=561200"), exampleFiling("contractor")))
                .isEqualTo(exampleFiling("contractor-corrected"));
    }

    @Test
    void aLaterLevelCannotBeWrittenWithoutItsHistory() {
        assertThat(Outgoing.of(edit(FILED, "level=2"), History.NONE, REFERENCE)
                        .refusal()
                        .orElseThrow())
                .contains("1-0 is not at hand");
    }

    /** The guidebook's case: the previous records of 0063, 0938, 9663 and 9887 are not what was filed. */
    @Test
    void previousRecordsThatDifferFromWhatWasFiledAreNamed() {
        Filing correction = exampleFiling("contractor-corrected");
        History history = new History(List.of(exampleFiling("contractor")));
        assertThat(ids(FilingReview.of(correction, history, REFERENCE))).isEqualTo("");
        for (int record : new int[] {5, 8, 9, 12}) {
            correction = changed(correction, record, "premium", "1");
        }
        assertThat(FilingReview.of(correction, history, REFERENCE).fileFindings())
                .allMatch(finding -> finding.rule() == Rule.PREVIOUS_MISMATCH
                        && finding.message().contains("Premium Amount is 000000001"))
                .extracting(finding -> finding.message().split(" ", -1)[5])
                .containsExactly("9887", "9663", "0063", "0938");
        assertThat(ids(FilingReview.of(correction, History.NONE, REFERENCE))).isEmpty();
    }

    @Test
    void aFilesNumberAndOpenClaimsAreCheckedAgainstTheHistory() {
        History history = new History(List.of(FIRST));
        Filing one = file(edit(FILED, "name=A"), FIRST);
        assertThat(ids(FilingReview.of(one, history, REFERENCE))).isEmpty();
        assertThat(ids(FilingReview.of(file(edit(FILED, "name=B"), FIRST, one), history, REFERENCE)))
                .isEqualTo("report-sequence");
        assertThat(ids(FilingReview.of(FIRST, history, REFERENCE))).isEqualTo("report-sequence");
        Filing allClosed = file(edit(FILED, "c0.status=1"));
        assertThat(ids(FilingReview.of(
                        file(edit(FILED, "c0.status=1;level=2;c1.paidAlae=5"), allClosed), history, REFERENCE)))
                .isEqualTo("open-claim-missing");
    }

    @Test
    void filingsAreAdmittedInAnyOrderOnceAndNeverInConflict() {
        List<Filing> filings = List.of(
                exampleFiling("contractor-second-report"),
                exampleFiling("contractor-corrected"),
                exampleFiling("contractor"));
        History history = History.NONE;
        for (Filing filing : filings) {
            assertThat(Admission.of(filing, history).outcome()).isEqualTo(Admission.Outcome.NEW);
            history = history.with(filing);
            assertThat(Admission.of(filing, history).outcome()).isEqualTo(Admission.Outcome.KNOWN);
        }
        assertThat(ReadUnit.of(history.picture(new ReportLevel(2)).orElseThrow(), REFERENCE)
                        .unit()
                        .claimsByNumber())
                .containsOnlyKeys("C2300417", "C2300958", "C2400112");
        Unit reordered = Fixtures.exampleUnit("contractor").changeRows(0, Collections::reverse);
        assertThat(Admission.of(file(reordered), history).outcome()).isEqualTo(Admission.Outcome.KNOWN);
        Filing otherFirst = changed(filings.get(2), 4, "premium", "5");
        assertThat(Admission.of(otherFirst, history).conflicts())
                .singleElement()
                .asString()
                .contains("another report 1-0", "Premium Amount");
        assertThat(Admission.of(otherFirst, new History(filings.subList(0, 2))).conflicts())
                .singleElement()
                .asString()
                .contains("1-1-E", "0661");
    }

    @Test
    void aRejectedReportIsADraftAgainWithTheSameNumbers() {
        Dossier exported = Dossier.create().withDraft(FILED).exported(FIRST, "out.txt", TODAY);
        assertThat(exported.drafts()).isEmpty();
        Dossier rejected = exported.rejected(ReportLevel.FIRST);
        assertThat(rejected.draft(ReportLevel.FIRST)).contains(FILED);
        assertThat(rejected.sent()).hasSize(1);
        assertThat(rejected.history().next(ReportLevel.FIRST)).hasToString("1-0");
    }

    @Test
    void aUnitMarkedAsFiledStandsForAllBeforeIt() {
        Unit third = edit(FILED, "level=3");
        History history = Dossier.create()
                .withDraft(third)
                .markedAsFiled(third.level(), 2, REFERENCE)
                .history();
        assertThat(Outgoing.of(edit(third, "c0.part=35"), history, REFERENCE)
                        .filing()
                        .orElseThrow()
                        .label())
                .isEqualTo("3-3-L");
        assertThat(records(Outgoing.of(edit(third, "level=4"), history, REFERENCE)
                        .filing()
                        .orElseThrow()))
                .isEqualTo("PC0 RC0");
    }

    @Test
    void aCorrectionOffersTheSameChangeWhereTheOldValueStillStands() {
        Dossier dossier = dossier(FIRST, file(edit(FILED, "level=2;c0.incurredMedical=900"), FIRST));
        Function<String, List<String>> offered = edits ->
                SameChange.of(new FiledUnits(dossier.withDraft(edit(FILED, edits)), REFERENCE), ReportLevel.FIRST)
                        .steps()
                        .stream()
                        .flatMap(step -> step.changes().stream())
                        .toList();
        assertThat(offered.apply("c0.part=35;c0.incurredIndemnity=1;carrier=56789"))
                .containsExactly("Header: Carrier code 12345 → 56789", "Claim C0: Part of body 42 → 35");
        assertThat(offered.apply("c1.part=35")).isEmpty();
    }

    /** Seeded chains on units with every kind of row. The simulated bureau judges them. */
    @Property(seed = "7", tries = 120)
    void theBureauTakesEveryFilingAndHoldsTheWholeDraft(@ForAll long seed) {
        SimulatedBureau bureau = new SimulatedBureau();
        RandomUnits random = new RandomUnits(seed);
        Dossier dossier = Dossier.create();
        Unit draft = edit(random.unit(), "fein=231234567");
        for (int step = 0; step < 8; step++) {
            History before = dossier.history();
            Outgoing outgoing = Outgoing.of(draft, before, REFERENCE);
            if (outgoing.isReady()) {
                Filing filing = outgoing.filing().orElseThrow();
                assertThat(bureau.receive(new String(Fixtures.bytes(filing), StandardCharsets.UTF_8)))
                        .isEmpty();
                assertThat(FilingReview.of(filing, before, REFERENCE).fileFindings())
                        .isEmpty();
                assertThat(Admission.of(filing, before).conflicts()).isEmpty();
                dossier = dossier.withDraft(draft).exported(filing, "out.txt", TODAY);

                Filing wanted = Difference.whole(draft, 0, REFERENCE);
                assertThat(bureau.claims("231234567", draft.level().number()).values())
                        .containsExactlyInAnyOrderElementsOf(bodies(wanted.all(RecordType.LOSS)));
                if (draft.level().isFirst()) {
                    assertThat(bureau.exposures("231234567"))
                            .containsExactlyInAnyOrderElementsOf(bodies(wanted.all(RecordType.EXPOSURE)));
                }
            }
            draft = nextDraft(random, new FiledUnits(dossier, REFERENCE));
        }
    }

    private static Unit nextDraft(RandomUnits random, FiledUnits filed) {
        List<ReportLevel> levels = filed.dossier().history().levels();
        Unit unit = random.below(3) == 0 && !filed.nextLevels().isEmpty()
                ? filed.rolledForwardTo(filed.nextLevels().get(0))
                : filed.at(levels.get(random.below(levels.size())));
        for (int edits = 1 + random.below(3); edits > 0; edits--) {
            int claim =
                    unit.losses().isEmpty() ? -1 : random.below(unit.losses().size());
            unit = switch (random.below(7)) {
                case 0 -> random.withNewClaim(unit);
                case 1, 2 -> claim < 0 ? unit : random.revalued(unit, claim);
                case 3 -> claim < 0 ? unit : edit(unit, "-c" + claim);
                case 4 ->
                    edit(
                            unit,
                            random.below(2) == 0
                                    ? "name=Renamed " + random.below(9)
                                    : "carrier=5678" + random.below(9));
                default ->
                    unit.level().isFirst()
                            ? unit.changeRows(
                                    0,
                                    rows -> rows.replaceAll(row -> row.is(Exposure.CLASS, new ClassCode("0608"))
                                            ? row.with(
                                                    Exposure.EXPOSURE,
                                                    BigDecimal.valueOf(20_000L + random.below(900_000)))
                                            : row))
                            : unit;
            };
        }
        return unit;
    }

    private static List<String> bodies(List<WcstatRecord> records) {
        return records.stream()
                .map(record -> " ".repeat(40) + record.text().substring(40))
                .toList();
    }
}
