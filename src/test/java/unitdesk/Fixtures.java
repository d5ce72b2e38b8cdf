package unitdesk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.check.FilingReview;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.exchange.Contents;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.filing.Baseline;
import unitdesk.filing.Difference;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Sender;
import unitdesk.filing.Transmission;
import unitdesk.reference.CarrierData;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.unit.Claim;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;

/** What many tests start from. */
public final class Fixtures {
    public static final LocalDate TODAY = LocalDate.of(2026, 1, 15);
    public static final Reference REFERENCE = new Reference(CodeTables.shipped(), CarrierData.NONE, TODAY);
    public static final Parser PARSER = REFERENCE.parser();
    public static final List<String> FIRST_REPORTS = List.of(
            "short-rate", "contractor", "split-periods", "longshore-per-capita", "delaware-minimum", "no-exposure");

    /** A claim that raises no finding on {@link #unit}. */
    private static final String CLAIM =
            "class=0608;accidentDate=2023-06-12;status=0;injuryType=05;part=42;nature=52;cause=56;incurredIndemnity=1000;incurredMedical=500;occupation=Finisher;weeklyWage=900";

    private Fixtures() {}

    public static Path example(String name) {
        return Path.of("src/test/resources/examples", name);
    }

    public static Unit exampleUnit(String name) {
        return Contents.read(example(name + ".json"), PARSER).units().get(0);
    }

    public static Filing exampleFiling(String name) {
        return Contents.read(example(name + ".wcstat"), PARSER).filings().get(0);
    }

    public static String text(Path file) {
        return new String(Disk.read(file), UTF_8);
    }

    public static byte[] bytes(Filing... filings) {
        Sender sender = DataFolder.sender(example("sender.json"), PARSER);
        return new Transmission(sender, Transmission.Type.STANDARD, "", TODAY, 1, List.of(filings)).bytes(PARSER);
    }

    /** The filing that a unit is, after the given ones. */
    public static Filing file(Unit unit, Filing... before) {
        return Difference.between(Baseline.of(new History(List.of(before)), unit.level(), REFERENCE), unit, REFERENCE)
                .orElseThrow();
    }

    /** A sound Pennsylvania unit, with 6,410 of premium in class 0608 and then the assessment, after some edits. */
    public static Unit unit(String edits) {
        return edit(
                Unit.BLANK,
                "carrier=12345;policyNumber=WC1;state=PA;effective=2023-04-01;expiration=2024-04-01;name=Example Co;fein=231234567;+0608 100000 6.41;+0938 - 0.0241;"
                        + edits);
    }

    /**
     * Edits, with semicolons between them. {@code key=text} types in the header or the control totals, {@code p0.key=text} in a period,
     * {@code r0.key=text} in a row of the last period and {@code c0.key=text} in a claim. {@code +CODE EXPOSURE RATE
     * key=text} adds a row, with a dash for an empty cell; {@code +claim} and {@code +period} add those; {@code -r0}
     * and {@code -c0} remove.
     */
    public static Unit edit(Unit start, String edits) {
        Unit unit = start;
        for (String edit : edits.split(";", -1)) {
            unit = edit.isBlank() ? unit : editOnce(unit, edit.strip());
        }
        return unit;
    }

    private static Unit editOnce(Unit unit, String edit) {
        int period = unit.periods().size() - 1;
        if (edit.equals("+period")) {
            return unit.changePeriods(periods -> periods.add(Period.BLANK));
        }
        if (edit.equals("+claim")) {
            String at = "c" + unit.losses().size() + ".";
            return edit(
                    unit.changeLosses(claims -> claims.add(Claim.BLANK)),
                    at + "claimNumber=C" + unit.losses().size() + ";" + at + CLAIM.replace(";", ";" + at));
        }
        if (edit.startsWith("+")) {
            String[] cells = edit.substring(1).split(" ", -1);
            String at = "r" + unit.periods().get(period).exposures().size() + ".";
            return edit(
                    unit.changeRows(period, rows -> rows.add(Exposure.BLANK)),
                    IntStream.range(0, cells.length)
                            .filter(cell -> !cells[cell].equals("-"))
                            .mapToObj(cell -> at
                                    + (cells[cell].contains("=")
                                            ? ""
                                            : List.of("class=", "exposure=", "rate=")
                                                    .get(cell))
                                    + cells[cell])
                            .collect(Collectors.joining(";")));
        }
        if (edit.startsWith("-")) {
            int index = Integer.parseInt(edit.substring(2));
            return edit.startsWith("-r")
                    ? unit.changeRows(period, rows -> rows.remove(index))
                    : unit.changeLosses(claims -> claims.remove(index));
        }
        Matcher parts = Pattern.compile("(?:([prc])(\\d+)\\.)?([\\w.]+)=(.*)", Pattern.DOTALL)
                .matcher(edit);
        if (!parts.matches()) {
            throw new IllegalArgumentException(edit);
        }
        Place.Part part = parts.group(1) == null
                ? (edit.startsWith("controlTotals.") ? Place.Part.TOTALS : Place.Part.HEADER)
                : Map.of("p", Place.Part.PERIOD, "r", Place.Part.EXPOSURE, "c", Place.Part.CLAIM)
                        .get(parts.group(1));
        int index = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(2));
        Field<?> field = part.form().field(parts.group(3)).orElseThrow();
        return unit.change(
                new Place(part, part == Place.Part.PERIOD ? index : period, index, field),
                values -> values.withText(field, parts.group(4), PARSER));
    }

    /** Findings as "rule", or "rule:severity" where that is not the rule's usual one, sorted. */
    public static String ids(Stream<Map.Entry<Rule, Severity>> findings) {
        return findings.map(finding -> finding.getKey().id()
                        + (finding.getValue() == finding.getKey().severity()
                                ? ""
                                : ":" + finding.getValue().id()))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    public static String ids(Review review) {
        return ids(review.findings().stream().map(finding -> Map.entry(finding.rule(), finding.severity())));
    }

    public static String ids(FilingReview review) {
        return ids(Stream.concat(
                review.review().findings().stream().map(finding -> Map.entry(finding.rule(), finding.severity())),
                review.fileFindings().stream().map(finding -> Map.entry(finding.rule(), finding.severity()))));
    }

    /** The contractor, with more classes and claims. One claim in five has lost time. */
    public static Unit largeUnit(int rows, int claims) {
        Unit contractor = exampleUnit("contractor");
        Set<String> have = contractor.periods().get(0).exposures().stream()
                .map(row -> row.require(Exposure.CLASS).digits())
                .collect(Collectors.toSet());
        List<Exposure> more = REFERENCE.tables().codes(CodeLists.CLASSES).stream()
                .filter(code -> !have.contains(code.value())
                        && code.value().compareTo("0100") > 0
                        && code.value().compareTo("0900") < 0)
                .limit(rows - have.size())
                .map(code -> Exposure.BLANK
                        .withText(Exposure.CLASS, code.value(), PARSER)
                        .withText(Exposure.EXPOSURE, "50000", PARSER)
                        .withText(Exposure.RATE, "2.5", PARSER))
                .toList();
        if (have.size() + more.size() != rows) {
            throw new IllegalArgumentException("There are not " + rows + " classes");
        }
        List<String> causes = List.of("10", "16", "25", "29", "56");
        return contractor
                .changeRows(0, all -> all.addAll(1, more))
                .withLosses(IntStream.range(0, claims)
                        .mapToObj(index -> contractor
                                .losses()
                                .get(index % 5 == 0 ? 0 : 1)
                                .with(Claim.NUMBER, "C" + index)
                                .with(Claim.CAUSE, causes.get(index / 5 / 365 % causes.size()))
                                .with(
                                        Claim.ACCIDENT_DATE,
                                        LocalDate.of(2023, 4, 1).plusDays(index / 5 % 365)))
                        .toList());
    }
}
