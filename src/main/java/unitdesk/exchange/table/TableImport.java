package unitdesk.exchange.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.exchange.Limits;
import unitdesk.reference.Reference;
import unitdesk.reference.Table;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Entry;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Period;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** A table on its way into a unit: each column's field, each bad cell, and the unit that would come of it. */
public final class TableImport {

    private static final Pattern MONEY_WORD =
            Pattern.compile("(?i).*(incur|paid|reserve|outstanding|indemnity|medical|payroll|premium).*");

    /** A position among the table's data rows and columns. */
    public record Cell(int row, int column) {}

    private final Target target;
    private final TableFile file;
    private final List<Optional<Field<?>>> mapping;
    private final Reference reference;
    private final Cells cells;
    private final Map<Cell, String> badCells = new LinkedHashMap<>();
    private final List<Values> rows = new ArrayList<>();

    public TableImport(Target target, TableFile file, List<Optional<Field<?>>> mapping, Reference reference) {
        this.target = target;
        this.file = file;
        this.mapping = List.copyOf(mapping);
        this.reference = reference;
        this.cells = new Cells(file.table(), this.mapping, reference.parser());
        Set<Object> numbers = new HashSet<>();
        for (int row = 0; row < file.table().rows().size(); row++) {
            rows.add(read(row, numbers));
        }
    }

    /** Each column's field by its heading. Cells that came without headings are taken in the form's order. */
    public static List<Optional<Field<?>>> usualMapping(Target target, Table table) {
        if (table.headings().stream().anyMatch(heading -> !heading.isEmpty())) {
            return Headings.match(table.headings(), target.fields());
        }

        return IntStream.range(0, table.headings().size())
                .mapToObj(column -> target.own().stream().skip(column).findFirst())
                .toList();
    }

    public Table table() {
        return file.table();
    }

    /** What a row's cell for a field was read as, the way the form would show it. */
    public String shown(int row, Field<?> field) {
        Values values =
                Target.EXTRAS.fields().contains(field) ? cells.values(row, Target.EXTRAS.blank()) : rows.get(row);
        return values.shown(field, reference.tables());
    }

    /** Why each bad cell is. */
    public Map<Cell, String> badCells() {
        return Collections.unmodifiableMap(badCells);
    }

    /** A bad cell with its place, as a sentence. */
    public String describe(Cell cell) {
        return "Row " + table().rows().get(cell.row).line() + ", column " + cells.name(cell.column) + ": "
                + badCells.get(cell);
    }

    /** What keeps the table from being imported at all. */
    public Optional<String> obstacle() {
        if (!mapping.contains(Optional.of(target.key()))) {
            return Optional.of("No column is the " + target.key().label().toLowerCase(Locale.ROOT) + ". Head one "
                    + Shown.quoted(target.key().label()) + ".");
        }
        if (rows.isEmpty()) {
            return Optional.of("The table has no rows under its headings.");
        }
        // These cannot be kept in a draft as text to mend, since it is not known where they would go.
        return cells.obstacle()
                .or(() -> badCells.keySet().stream()
                        .filter(cell -> mapping.get(cell.column)
                                .filter(field -> field == Claim.NUMBER
                                        || Target.EXTRAS.fields().contains(field))
                                .isPresent())
                        .findFirst()
                        .map(this::describe));
    }

    /** What is in the file and is not imported. */
    public List<String> leftOut() {
        List<String> unused = unusedColumns().mapToObj(cells::name).toList();
        return Stream.concat(
                        file.skipped().stream(),
                        Stream.of((unused.size() == 1
                                                ? "Column " + unused.get(0) + " is"
                                                : "Columns " + Shown.list(unused, "and") + " are")
                                        + " not used.")
                                .filter(any -> !unused.isEmpty()))
                .toList();
    }

    /** An unused column that looks like money, where leaving it out would leave an amount at zero. */
    public Optional<String> overlookedAmount() {
        List<List<Field<?>>> needed = target == Target.EXPOSURES
                ? List.of(List.of(Exposure.EXPOSURE))
                : List.of(
                        List.of(Claim.INCURRED_INDEMNITY, Target.INDEMNITY_RESERVE),
                        List.of(Claim.INCURRED_MEDICAL, Target.MEDICAL_RESERVE),
                        List.of(Claim.PAID_INDEMNITY),
                        List.of(Claim.PAID_MEDICAL));
        return needed.stream()
                .filter(either -> either.stream().noneMatch(field -> mapping.contains(Optional.of(field))))
                .findFirst()
                .flatMap(missing -> unusedColumns()
                        .filter(column -> MONEY_WORD
                                .matcher(table().headings().get(column))
                                .matches())
                        .mapToObj(column -> "Column " + cells.name(column) + " is not used, and no column is "
                                + Shown.quoted(missing.get(0).label()) + ". The bureau needs that amount by itself.")
                        .findFirst());
    }

    /**
     * The unit with the table's rows.
     *
     * @param period where exposure rows go that do not say
     * @param position where among a period's rows they go
     */
    public Unit applyTo(Unit unit, int period, ToIntFunction<List<Exposure>> position) {
        return applyTo(unit, period, position, LossBasis.UNSAID);
    }

    /** The claims for which it has to be said whether the table's amounts are gross or net. */
    @Internal
    public List<Claim> offsetClaims(Unit unit) {
        return target == Target.LOSSES ? Merge.updated(unit, rows, LossBasis::mattersFor) : List.of();
    }

    /** A word on those of them that gross amounts would stay gross for. */
    @Internal
    public Optional<String> cannotBeNetted(Unit unit) {
        List<String> numbers = Merge.updated(
                        unit, rows, (claim, row) -> LossBasis.mattersFor(claim, row) && !LossBasis.canNet(claim, row))
                .stream()
                .map(claim -> claim.entry(Claim.NUMBER).text())
                .toList();
        return numbers.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Nothing can be taken off " + Shown.list(numbers, "and")
                                + ": the amount that came off is not recorded here, or the table lacks an incurred amount. Key the net amounts, or use Record a recovery.");
    }

    @Internal
    public Unit applyTo(Unit unit, int period, ToIntFunction<List<Exposure>> position, LossBasis basis) {
        IntUnaryOperator periodOfRow = row -> cells.values(row, Target.EXTRAS.blank())
                .get(Target.PERIOD)
                .map(number -> number - 1)
                .orElse(period);
        return Limits.within(
                target == Target.LOSSES
                        ? Merge.claims(unit, rows, basis)
                        : Merge.exposures(unit, rows, periodOfRow, position, reference.tables()));
    }

    /** How many of the table's claims the unit has already. */
    public long updates(Unit unit) {
        return target == Target.LOSSES
                ? Merge.updated(unit, rows, (claim, row) -> true).size()
                : 0;
    }

    private IntStream unusedColumns() {
        return IntStream.range(0, mapping.size())
                .filter(column -> mapping.get(column).isEmpty()
                        && table().rows().stream()
                                .anyMatch(row -> !row.cell(column).isBlank()));
    }

    private Values read(int row, Set<Object> numbers) {
        for (int column = 0; column < mapping.size(); column++) {
            if (cells.entry(row, column).orElse(null) instanceof Entry.Invalid<?> invalid) {
                badCells.put(
                        new Cell(row, column),
                        Shown.quoted(table().rows().get(row).cell(column).strip()) + " " + invalid.reason());
            }
        }
        Values extras = cells.values(row, Target.EXTRAS.blank());
        Values values = cells.values(row, (target == Target.LOSSES ? Claim.FORM : Exposure.FORM).blank());
        if (!values.has(target.key())) {
            mark(row, target.key(), "The " + target.key().label().toLowerCase(Locale.ROOT) + " is empty.");
        }
        if (target == Target.EXPOSURES) {
            extras.get(Target.PERIOD)
                    .filter(period -> period < 1 || period > Period.MOST)
                    .ifPresent(period -> mark(row, Target.PERIOD, "Periods count from 1 to " + Period.MOST + "."));
            return values;
        }
        values.get(Claim.NUMBER)
                .filter(number -> !numbers.add(number))
                .ifPresent(number -> mark(row, Claim.NUMBER, "An earlier row has claim " + number + " too."));
        values = withReserve(
                row, values, extras, Target.INDEMNITY_RESERVE, Claim.PAID_INDEMNITY, Claim.INCURRED_INDEMNITY);
        values = withReserve(row, values, extras, Target.MEDICAL_RESERVE, Claim.PAID_MEDICAL, Claim.INCURRED_MEDICAL);
        return withReserve(row, values, extras, Target.ALAE_RESERVE, Claim.PAID_ALAE, Claim.INCURRED_ALAE);
    }

    /** Incurred is paid plus the reserve. The cents are added first, as the loss run's own total would have them. */
    private Values withReserve(
            int row,
            Values values,
            Values extras,
            Field<Dollars> reserve,
            Field<Dollars> paid,
            Field<Dollars> incurred) {
        if (!mapping.contains(Optional.of(reserve))
                || extras.isInvalid(reserve)
                || (!extras.has(reserve) && !values.has(paid))) {
            return values;
        }
        if (!mapping.contains(Optional.of(paid)) || values.isInvalid(paid)) {
            if (!values.has(incurred)) {
                mark(
                        row,
                        reserve,
                        "The reserve gives the incurred amount only together with "
                                + paid.label().toLowerCase(Locale.ROOT) + ".");
            }
            return values;
        }
        Dollars sum = new Dollars(cells.exact(row, paid).add(cells.exact(row, reserve)));
        if (values.get(incurred)
                .filter(stated ->
                        values.has(incurred) && stated.minus(sum).amount().abs().compareTo(BigDecimal.ONE) > 0)
                .isPresent()) {
            mark(
                    row,
                    reserve,
                    "Paid plus this reserve is " + sum + ", and the table has " + values.require(incurred)
                            + " incurred.");
        }
        return values.has(incurred) ? values : values.with(incurred, sum);
    }

    private void mark(int row, Field<?> field, String why) {
        int column = mapping.indexOf(Optional.of(field));
        if (column >= 0) {
            badCells.putIfAbsent(new Cell(row, column), why);
        }
    }
}
