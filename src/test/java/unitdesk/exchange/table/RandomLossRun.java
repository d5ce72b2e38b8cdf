package unitdesk.exchange.table;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;

/** Prints the claims of some units in a seeded layout. Its headings and words are its own, and not the reader's tables. */
final class RandomLossRun {
    /** One row of the printout: a claim, or one coverage of it. */
    private record Line(Header policy, Claim claim, String coverage) {}

    /** {@code upper} and {@code lower} are the two halves of its heading. */
    private record Column(String upper, String lower, boolean money, Function<Line, Object> cell) {}

    private final Random random;
    private final List<Column> columns = new ArrayList<>();
    private final boolean sections;
    private final boolean byCoverage;
    private final boolean twoRows;
    private final int moneyStyle;

    RandomLossRun(long seed) {
        random = new Random(seed * 7919);
        sections = random.nextInt(3) == 0;
        byCoverage = random.nextInt(4) == 0;
        twoRows = random.nextInt(3) == 0;
        moneyStyle = random.nextInt(3);
        claimColumns();
        amountColumns();
        if (!sections) {
            String dash = pick("", "-", " ");
            add(
                    pick("Policy/Number", "Policy/No.", "Pol/#"),
                    line -> line.policy.require(Header.POLICY_NUMBER).replace("WC", "WC" + dash));
            add("Policy/State", line -> line.policy.require(Header.STATE).name());
            if (random.nextBoolean()) {
                add(pick("Effective/Date", "Eff/Dt"), line -> line.policy.require(Header.EFFECTIVE));
            }
        }
        if (random.nextBoolean()) {
            add("Adjuster/Office", line -> "North & East");
        }
        Collections.shuffle(columns, random);
    }

    private void claimColumns() {
        String dates = pick("", "M/d/yyyy", "MM/dd/yy", "d-MMM-yyyy", "yyyy-MM-dd'T00:00:00'");
        List<String> statuses =
                List.of(pick("Open/Closed", "O/C", "Reopened/Reclosed", "0/1").split("/", -1));
        boolean numbers = random.nextBoolean();
        add(pick("Claim/Number", "Claim/#", "Clm/Nbr"), line -> line.claim.require(Claim.NUMBER));
        add(
                pick("Date of/Injury", "Loss/Date", "Accident/Dt"),
                line -> dates.isEmpty()
                        ? line.claim.require(Claim.ACCIDENT_DATE)
                        : DateTimeFormatter.ofPattern(dates, Locale.US)
                                .format(line.claim.require(Claim.ACCIDENT_DATE)));
        add(pick("Class/Code", "WC/Class"), line -> code(line, Claim.CLASS, numbers));
        add(pick("Claim/Status", "Clm/Sts"), line -> statuses.get(line.claim.isOpen() ? 0 : 1));
        add("Injury/Type", line -> code(line, Claim.INJURY_TYPE, numbers));
        add(pick("Part of/Body", "Body Part/Code"), line -> code(line, Claim.PART, numbers));
        add("Nature of/Injury", line -> code(line, Claim.NATURE, numbers));
        add("Cause of/Injury", line -> code(line, Claim.CAUSE, numbers));
    }

    private static Object code(Line line, Field<?> field, boolean asNumber) {
        String text = line.claim.entry(field).text();
        return asNumber ? (Object) Integer.valueOf(text) : text;
    }

    /** Any two of incurred, paid and reserve are printed, or all three. */
    private void amountColumns() {
        List<String> measures = new ArrayList<>(List.of(
                pick("Incurred", "Inc"), pick("Paid", "Pd", "Paid to Date"), pick("Reserve", "O/S", "Outstanding")));
        int omitted = random.nextInt(4);
        boolean brackets = !twoRows && random.nextBoolean();
        if (byCoverage) {
            add("Coverage/Type", Line::coverage);
        }
        for (String part : byCoverage ? List.of("") : List.of(pick("Indemnity", "Ind"), pick("Medical", "Med"))) {
            IntStream.range(0, 3)
                    .filter(measure -> measure != omitted)
                    .forEach(measure -> columns.add(new Column(
                            brackets && !part.isEmpty() ? measures.get(measure) : part,
                            brackets && !part.isEmpty() ? "(" + part + ")" : measures.get(measure),
                            true,
                            line -> amount(line.claim, (part + line.coverage).startsWith("Ind"), measure))));
        }
    }

    private static long amount(Claim claim, boolean indemnity, int measure) {
        long incurred = Long.parseLong(claim.entry(indemnity ? Claim.INCURRED_INDEMNITY : Claim.INCURRED_MEDICAL)
                .text());
        long paid = Long.parseLong(claim.entry(indemnity ? Claim.PAID_INDEMNITY : Claim.PAID_MEDICAL)
                .text());
        return List.of(incurred, paid, incurred - paid).get(measure);
    }

    private void add(String heading, Function<Line, Object> cell) {
        columns.add(new Column(heading.split("/", -1)[0], heading.split("/", -1)[1], false, cell));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    byte[] print(List<Unit> units) throws IOException {
        Printout kind = List.of(Printout.values()).get(random.nextInt(Printout.values().length));
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        if (kind.hasSheets() && random.nextBoolean()) {
            sheets.put("Open claims", sheet(units, Claim::isOpen));
            sheets.put("Old values", sheet(units, claim -> true));
            sheets.put("Closed claims", sheet(units, claim -> !claim.isOpen()));
        } else {
            sheets.put("Loss run", sheet(units, claim -> true));
        }
        return kind.of(sheets);
    }

    private List<List<Object>> sheet(List<Unit> units, Predicate<Claim> wanted) {
        List<List<Object>> rows = new ArrayList<>(
                random.nextBoolean()
                        ? List.of(List.of("Example Claims Service"), List.of("Valued as of 10/01/2024"), List.of())
                        : List.of());
        List<Line> all = new ArrayList<>();
        boolean subtotals = random.nextBoolean();
        boolean repeated = random.nextInt(4) == 0;
        rows.addAll(headings());
        for (Unit unit : units) {
            Header policy = unit.header();
            List<Line> lines = unit.losses().stream()
                    .filter(wanted)
                    .flatMap(claim -> (byCoverage ? Stream.of("Indemnity", "Medical") : Stream.of(""))
                            .map(coverage -> new Line(policy, claim, coverage)))
                    .toList();
            rows.addAll(repeated && !all.isEmpty() ? headings() : List.of());
            if (sections) {
                rows.add(List.of("Policy: " + policy.require(Header.POLICY_NUMBER) + "  Effective: "
                        + policy.require(Header.EFFECTIVE) + "  State: "
                        + policy.require(Header.STATE).name()));
            }
            lines.forEach(line -> rows.add(columns.stream()
                    .map(column -> column.money ? money((Long) column.cell.apply(line)) : column.cell.apply(line))
                    .toList()));
            rows.addAll(
                    lines.isEmpty()
                            ? List.of(List.of("No claims"))
                            : subtotals ? List.of(total("Policy Total", lines)) : List.of());
            all.addAll(lines);
        }
        rows.addAll(random.nextBoolean() ? List.of(total("Grand Total", all), List.of("Page 1 of 1")) : List.of());
        return rows;
    }

    private List<List<Object>> headings() {
        return twoRows
                ? List.of(
                        columns.stream().<Object>map(Column::upper).toList(),
                        columns.stream().<Object>map(Column::lower).toList())
                : List.of(columns.stream()
                        .<Object>map(column -> (column.upper + " " + column.lower).strip())
                        .toList());
    }

    private List<Object> total(String label, List<Line> lines) {
        Column labelled =
                columns.stream().filter(column -> !column.money).findFirst().orElseThrow();
        return columns.stream()
                .map(column -> column.money
                        ? money(lines.stream()
                                .mapToLong(line -> (Long) column.cell.apply(line))
                                .sum())
                        : column.equals(labelled) ? label : "")
                .toList();
    }

    private Object money(long amount) {
        return switch (moneyStyle) {
            case 0 -> amount;
            case 1 -> amount == 0 ? "$ -" : String.format(Locale.US, "$%,d.00", amount);
            default -> amount == 0 ? "" : String.format(Locale.US, "%,d", amount);
        };
    }
}
