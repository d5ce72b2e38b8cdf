package unitdesk.month;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Units summed by state, effective year and class, in the manner of Schedule Z. */
@Internal
public final class ClassSummary {
    public static final String TITLE = "Summary by year and class";
    public static final String BASIS =
            "Schedule Z, which circular 1652 allows for three-year fixed rate policies. The circular shows only the loss columns: risks, exposure and premium are our reading."
                    + " Premium is that of the class rows, before the mod, credits and charges. Losses are incurred. Each class's first line is its total.";

    private static final String ALL = "All";

    /** The sums of one line. */
    private static final class Sums {
        final Set<Integer> risks = new HashSet<>();
        BigDecimal exposure = BigDecimal.ZERO;
        Dollars premium = Dollars.ZERO;
        long claims;
        Dollars indemnity = Dollars.ZERO;
        Dollars medical = Dollars.ZERO;
    }

    private final Map<List<String>, Sums> lines = new TreeMap<>(Comparator.comparing(key -> String.join("|", key)));

    private ClassSummary() {}

    /** Each unit is one risk. One with an amount that is missing or unreadable is refused by name. */
    public static Table of(List<Unit> units, CodeTables tables) {
        ClassSummary summary = new ClassSummary();
        IntStream.range(0, units.size()).forEach(risk -> summary.add(risk, units.get(risk), tables));
        return new Table(
                List.of(
                        "State",
                        "Year",
                        "Class",
                        "Injury type",
                        "Risks",
                        "Exposure",
                        "Premium",
                        "Claims",
                        "Indemnity",
                        "Medical"),
                summary.lines.entrySet().stream()
                        .map(line -> row(line.getKey(), line.getValue()))
                        .toList());
    }

    private static Table.Row row(List<String> key, Sums sums) {
        boolean total = key.get(3).isEmpty();
        return new Table.Row(
                0,
                List.of(
                        key.get(0),
                        key.get(1),
                        key.get(2),
                        total ? ALL : key.get(3),
                        total ? Integer.toString(sums.risks.size()) : "",
                        total && !key.get(2).equals(ALL) ? Shown.grouped(sums.exposure) : "",
                        total ? sums.premium.toString() : "",
                        Long.toString(sums.claims),
                        sums.indemnity.toString(),
                        sums.medical.toString()));
    }

    private void add(int risk, Unit unit, CodeTables tables) {
        String state = known(unit.header().get(Header.STATE), unit, "its state").name();
        String year = Integer.toString(known(unit.header().get(Header.EFFECTIVE), unit, "its effective date")
                .getYear());
        BiFunction<String, String, Stream<Sums>> linesOf = (code, injury) -> Stream.of(code, ALL)
                .map(name -> lines.computeIfAbsent(List.of(state, year, name, injury), any -> new Sums()));
        Worksheet.of(unit, tables)
                .rows()
                .filter(premium -> premium.row().isInsured())
                .forEach(premium -> {
                    String code = premium.row().code().orElseThrow().digits();
                    BigDecimal exposure = known(premium.row().exposure(), unit, "the exposure of " + code)
                            .setScale(premium.row().kind().exposureDecimals(), RoundingMode.HALF_UP);
                    Dollars amount = known(premium.amount().value(), unit, "the premium of " + code);
                    linesOf.apply(code, "").forEach(sums -> {
                        sums.risks.add(risk);
                        sums.exposure = sums.exposure.add(exposure);
                        sums.premium = sums.premium.plus(amount);
                    });
                });
        unit.losses().stream().filter(claim -> !claim.isBlank()).forEach(claim -> {
            String what = "a class, injury type or amount of claim "
                    + claim.entry(Claim.NUMBER).text();
            String code = known(claim.get(Claim.CLASS), unit, what).digits();
            known(claim.get(Claim.INJURY_TYPE), unit, what);
            Stream.concat(linesOf.apply(code, ""), linesOf.apply(code, claim.shown(Claim.INJURY_TYPE, tables)))
                    .forEach(sums -> {
                        sums.claims += known(claim.get(Claim.COUNT), unit, what);
                        sums.indemnity = sums.indemnity.plus(known(claim.get(Claim.INCURRED_INDEMNITY), unit, what));
                        sums.medical = sums.medical.plus(known(claim.get(Claim.INCURRED_MEDICAL), unit, what));
                    });
        });
    }

    private static <T> T known(Optional<T> value, Unit unit, String what) {
        return value.orElseThrow(() -> new BadInputException(
                Shown.capitalized(unit.title()) + " lacks " + what + ". Mend it, or leave it out of the selection."));
    }
}
