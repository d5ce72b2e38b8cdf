package unitdesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.example;
import static unitdesk.Fixtures.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import unitdesk.Fixtures;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.exchange.Json;
import unitdesk.exchange.UnitFile;

class CliTest extends CommandTest {
    static List<String> firstReports() {
        return Fixtures.FIRST_REPORTS;
    }

    @ParameterizedTest
    @MethodSource("firstReports")
    void anExampleGivesItsLinesAndItsBytesAndReadsBack(String name) {
        for (String input : List.of(".json", ".wcstat")) {
            assertThat(run("premium --json @" + name + input)).isZero();
            assertThat(Json.read(out)).isEqualTo(Json.read(text(example(name + ".premium.json"))));
            assertThat(export("@" + name + input)).isZero();
            assertThat(written()).isEqualTo(text(example(name + ".wcstat")));
        }
        assertThat(run("convert @" + name + ".wcstat -o ~unit.json")).isZero();
        assertThat(export("~unit.json")).isZero();
        assertThat(written()).isEqualTo(text(example(name + ".wcstat")));
    }

    @ParameterizedTest
    @CsvSource({
        "contractor-corrected, @contractor-corrected.json --after @contractor.wcstat",
        "contractor-corrected, @contractor-corrected.json --after @contractor.json",
        "contractor-corrected, @contractor-corrected.wcstat",
        "contractor-second-report, @contractor-second-report.json --after @contractor.wcstat --after @contractor-corrected.wcstat",
        "contractor-second-report, @contractor-second-report.wcstat"
    })
    void laterReportsComeOutByteForByte(String expected, String call) {
        assertThat(export(call)).isZero();
        assertThat(written()).isEqualTo(text(example(expected + ".wcstat")));
    }

    @Test
    void theLocaleChangesNoByte() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("ar-EG", "tr-TR", "de-DE")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(export("@contractor.json")).isZero();
                assertThat(written()).isEqualTo(text(example("contractor.wcstat")));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void severalUnitsMakeOneFileOfTheKindAskedFor() {
        assertThat(export("@delaware-minimum.json @short-rate.json --test --sequence 2"))
                .isZero();
        assertThat(written().substring(47, 72)).isEqualTo("WCS0000726015V02T        ");
        assertThat(written().lines().reduce((one, next) -> next).orElseThrow().substring(41, 62))
                .isEqualTo("000000220000002202401");
        assertThat(export("@short-rate.json --resubmit 26014V03")).isZero();
        assertThat(written().substring(63, 72)).isEqualTo("R26014V03");
    }

    @Test
    void aDeletionHasOnlyPreviousRecords() {
        assertThat(export("@contractor.json --after @contractor.wcstat --delete"))
                .isZero();
        assertThat(written().lines().filter(line -> "45".indexOf(line.charAt(40)) >= 0))
                .hasSize(17)
                .allMatch(line -> line.charAt(120) == 'P');
        assertThat(export("@contractor-second-report.json --after @contractor.wcstat --delete"))
                .isEqualTo(2);
        assertThat(err).contains("Only a first report can be deleted");
    }

    @Test
    void aWrongCarrierCodeIsCorrectedAndAStrangersHistoryRefused() {
        save("unit.json", text(example("contractor.json")).replace("12345\"", "56789\""));
        assertThat(export("~unit.json --after @contractor.wcstat")).isZero();
        assertThat(written().lines().toList().get(1)).startsWith("56789").contains("01 012345WC1000002");
        assertThat(export("@short-rate.json --after @contractor.wcstat")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            too long   | 1 | has 87 characters, and the record has room for 79
            letter     | 1 | periods[0].exposures[0].exposure: "18O559" is not an amount: it has the letter O
            cut        | 2 | The file ends in the middle of this report
            cut json   | 2 | The JSON stops short at line 12
            prose      | 2 | neither a WCSTAT file nor a unit file
            other json | 2 | is not a unit
            newer      | 2 | "unitdesk-unit/2"
            misspelled | 2 | Did you mean "exposure"?
            empty      | 2 | The file is empty
            """)
    void badInputGetsAClearMessageAndNothingIsWrittenOrLost(String kind, int status, String message) {
        String unit = text(example("short-rate.json"));
        save(
                "bad",
                Map.of(
                                "too long",
                                        unit.replace(
                                                "Example Pottery Works",
                                                "Example Pottery Works" + " and Sons".repeat(7) + " Co"),
                                "letter", unit.replaceFirst("180559", "\"18O559\""),
                                "cut", text(example("short-rate.wcstat")).substring(0, 1500),
                                "cut json", unit.substring(0, unit.indexOf("\"periods\"")),
                                "prose", "Dear colleague,\nthe report is attached.\n",
                                "other json", text(example("sender.json")),
                                "newer", unit.replace("unit/1", "unit/2"),
                                "misspelled", unit.replaceFirst("\"exposure\"", "\"exposre\""),
                                "empty", "")
                        .get(kind));
        save("out.txt", "what was there");
        for (String call :
                List.of("export ~bad --force --sender @sender.json -o ~out.txt", "convert ~bad -o ~out.txt")) {
            assertThat(run(call)).isEqualTo(status);
            assertThat(err).contains(message);
            assertThat(written()).isEqualTo("what was there");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bad", "out.txt");
    }

    @Test
    void anErrorStopsExportUnlessItIsForced() {
        save("unit.json", text(example("contractor.json")).replace("2023-06-12", "2022-06-12"));
        assertThat(export("~unit.json")).isEqualTo(1);
        assertThat(folder.resolve("out.txt")).doesNotExist();
        assertThat(export("~unit.json --force")).isZero();
        assertThat(run("check --json ~out.txt")).isEqualTo(1);
        JsonNode finding = Json.read(out).get("findings").get(0);
        assertThat(Stream.of("rule", "severity", "policyNumber", "level", "field", "line")
                        .map(key -> finding.get(key).asText()))
                .containsExactly("accident-date", "error", "WC1000002", "1", "losses[0].accidentDate", "20");
    }

    @Test
    void checkTakesTheCarriersListsAndAPolicysUnitsAsItsHistory() {
        save(
                "policies.csv",
                "carrier,policyNumber,state,effective,expiration,name,status,authorizedClasses\n12345,WC1000002,PA,4/1/2023,4/1/2024,X,in force,608 661 951\n");
        save("costs.csv", "state,effective,class,lossCost\nPA,2023-04-01,608,5.00\n");
        assertThat(run("check @contractor.json --policies ~policies.csv --loss-costs ~costs.csv --multiplier 1.5"))
                .isEqualTo(1);
        assertThat(out).contains("[class-not-authorized]", "[carrier-rate]", "2 errors");
        save("second.json", text(example("contractor-second-report.json")).replace("C2300417", "C999"));
        assertThat(run("check ~second.json")).isZero();
        assertThat(run("check @contractor-corrected.json ~second.json")).isEqualTo(1);
        assertThat(out).contains("[open-claim-missing]");
    }

    @Test
    void theSenderComesFromTheDataFolderAndAnInputIsNeverOverwritten() {
        assertThat(run("export @short-rate.json -o ~out.txt")).isEqualTo(2);
        assertThat(err).contains("sender.json");
        new DataFolder(folder.resolve("data")).create();
        save("data/sender.json", text(example("sender.json")));
        assertThat(run("export @short-rate.json -o ~out.txt")).isZero();
        assertThat(run("convert ~out.txt -o ~out.txt")).isEqualTo(2);
        assertThat(written()).isEqualTo(text(example("short-rate.wcstat")));
        assertThat(folder.resolve("data").toFile().list()).containsExactly("sender.json");
    }

    @Test
    void withNoCommandTheEditorOpens() {
        assertThat(run("@short-rate.json")).isEqualTo(41);
        assertThat(run("chekc")).isEqualTo(2);
        assertThat(run("export --nonsense")).isEqualTo(2);
        assertThat(run("--help")).isZero();
        assertThat(out).contains("check", "premium", "export", "convert");
    }

    @Test
    void aReserveWorksheetIsPrintedOrNamesTheFactorThatItLacks() {
        String widow = """
                {"state": "PA", "injuryType": "01", "weeklyWage": 695, "accidentDate": "2020-11-01", "deathDate": "2020-11-01",
                 "valuationDate": "2022-03-01", "funeral": 7000,
                 "beneficiaries": [{"relation": "spouse", "born": "1974-09-01", "factor": 17.947, "remarriageFactor": 0.0835},
                                   {"relation": "child", "born": "2016-04-05"}]}""";
        save("widow.json", widow);
        assertThat(run("reserve ~widow.json --json")).isZero();
        assertThat(Json.read(out).get("total").asLong()).isEqualTo(409_236);
        assertThat(Json.read(out).get("components").get(0).get("amount").asLong())
                .isEqualTo(330_788);
        save("widow.json", widow.replace("\"factor\": 17.947, ", ""));
        assertThat(run("reserve ~widow.json")).isEqualTo(1);
        assertThat(err).contains("beneficiaries[0].factor", "Table I-A, age 46");
        save("factors.csv", "state,table,age,factor\nPA,I-A,46,17.947\n");
        assertThat(run("reserve ~widow.json --factors ~factors.csv")).isZero();
        assertThat(out).contains("409,236");
    }

    @Test
    void convertAddsATablesRowsAndRefusesABadCell() {
        save("audit.csv", "Class Code,Payroll,Rate,Notes\n653,\"$50,000\",6,audited\n");
        assertThat(run("convert @short-rate.json --exposures ~audit.csv -o ~unit.json"))
                .isZero();
        assertThat(err).contains("Column \"Notes\" is not used");
        assertThat(Json.read(text(folder.resolve("unit.json"))).at("/periods/0/exposures/8"))
                .hasToString("{\"class\":\"0653\",\"exposure\":50000,\"rate\":6}");
        save("run.csv", "Claim #,Medical Incurred\n1.23E+11,5\n");
        assertThat(run("convert @short-rate.json --losses ~run.csv -o ~other.json"))
                .isEqualTo(1);
        assertThat(err).contains("Row 2, column \"Claim #\"");
        assertThat(folder.resolve("other.json")).doesNotExist();
    }

    @Test
    void printAndExportWritePdfs() {
        assertThat(run("print @contractor-corrected.json --after @contractor.wcstat -o ~copy.pdf"))
                .isZero();
        assertThat(export("@contractor.json --summary ~summary.pdf")).isZero();
        assertThat(Stream.of("copy.pdf", "summary.pdf").map(name -> text(folder.resolve(name))))
                .allMatch(pdf -> pdf.startsWith("%PDF"));
    }

    @Test
    void aPolicyInTwoFilesOfAZipIsOneUnit() {
        zip("both.zip", "contractor.wcstat", "contractor-corrected.wcstat");
        assertThat(run("convert ~both.zip -o ~unit.json")).isZero();
        assertThat(UnitFile.read(text(folder.resolve("unit.json")), Fixtures.PARSER))
                .hasSize(1);
        zip("twice.zip", "contractor.wcstat", "contractor.wcstat");
        assertThat(run("convert ~twice.zip -o ~other.json")).isEqualTo(1);
        assertThat(err).contains("two first reports");
    }

    private void zip(String name, String... examples) {
        Disk.write(folder.resolve(name), file -> {
            try (ZipOutputStream zip = new ZipOutputStream(file)) {
                for (int index = 0; index < examples.length; index++) {
                    zip.putNextEntry(new ZipEntry(index + ".txt"));
                    zip.write(Disk.read(example(examples[index])));
                }
            }
        });
    }

    @Test
    void noOutputReplacesAnInputOrAnotherOutput() {
        save("sender.json", text(example("sender.json")));
        save("policies.csv", "carrier,policyNumber,state,effective\n12345,WC1000002,PA,2023-04-01\n");
        for (String call : List.of(
                "export @contractor.json --sender ~sender.json -o ~out.txt --summary ~sender.json",
                "export @contractor.json --sender ~sender.json -o ~out.txt --summary ~out.txt",
                "export @contractor.json --sender ~sender.json -o ~no/out.txt --summary ~summary.pdf",
                "export @contractor.json --sender ~sender.json --policies ~policies.csv -o ~policies.csv",
                "print @contractor.json --policies ~policies.csv -o ~policies.csv")) {
            assertThat(run(call)).as(call).isEqualTo(2);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sender.json", "policies.csv");
        }
        assertThat(text(folder.resolve("sender.json"))).isEqualTo(text(example("sender.json")));
        assertThat(text(folder.resolve("policies.csv"))).startsWith("carrier");
    }

    @Test
    void aLaterReportWhoseExposureIsIncompleteIsStillChecked() {
        save("later.json", UnitFile.write(List.of(Fixtures.unit("level=2;r0.rate=;+claim;c0.paidMedical=501"))));
        assertThat(run("check ~later.json")).isEqualTo(1);
        assertThat(out).contains("losses[0].paidMedical", "1 unit checked");
    }
}
