package unitdesk.exchange.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.reference.Reference;
import unitdesk.reference.Table;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** A table on its way into units: each column's field, each bad cell, and whose each row is. */
public final class TableImport {
    /** A position among the table's data rows and columns. */
    public record Cell(int row, int column) {}

    private final Target target;
    private final TableFile file;
    private final List<Optional<Field<?>>> mapping;
    private final TableAnswers answers;
    private final Reference reference;
    private final Cells cells;
    private final RowOwners owners;
    private final ColumnDoubts columns;
    private Optional<Map<Cell, String>> badCells = Optional.empty();

    public TableImport(Target target, TableFile file, List<Optional<Field<?>>> mapping, Reference reference) {
        this(target, file, mapping, TableAnswers.NONE, reference);
    }

    private TableImport(
            Target target,
            TableFile file,
            List<Optional<Field<?>>> mapping,
            TableAnswers answers,
            Reference reference) {
        this.target = target;
        this.file = file;
        this.mapping = List.copyOf(mapping);
        this.answers = answers;
        this.reference = reference;
        this.cells = new Cells(file.table(), this.mapping, answers, reference.parser());
        this.owners = new RowOwners(cells, file.table().rows().size());
        this.columns = new ColumnDoubts(target.fields(), file.table(), this.mapping, answers, cells.numbers());
    }

    @Internal
    public static TableImport of(Target target, TableSource source, TableAnswers answers, Reference reference) {
        TableFile file = source.table(answers);
        return new TableImport(
                target, file, new ColumnChoice(target.fields(), file.table(), answers).mapping(), answers, reference);
    }

    /** Each column's field by its heading. Cells that came without headings are taken in the form's order. */
    public static List<Optional<Field<?>>> usualMapping(Target target, Table table) {
        return new ColumnChoice(target.fields(), table, TableAnswers.NONE).mapping();
    }

    public Table table() {
        return file.table();
    }

    /** What a row's cell for a field was read as, the way the form would show it. */
    public String shown(int row, Field<?> field) {
        Values values = field == Exposure.RATE
                ? new ExposureRows(cells, (at, of, why) -> {}, reference)
                        .read(row)
                        .values()
                : cells.values(
                        row,
                        Target.EXTRAS.fields().contains(field)
                                ? Target.EXTRAS.blank()
                                : (target == Target.LOSSES ? Claim.FORM : Exposure.FORM).blank());
        return values.shown(field, reference.tables());
    }

    /** Why each bad cell is, in every policy's rows. */
    public Map<Cell, String> badCells() {
        if (badCells.isEmpty()) {
            Map<Cell, String> all = new TreeMap<>(TableRows.ORDER);
            IntStream.range(0, table().rows().size())
                    .boxed()
                    .collect(Collectors.groupingBy(owners::of))
                    .values()
                    .forEach(rows -> all.putAll(new TableRows(this, rows).faults()));
            badCells = Optional.of(Collections.unmodifiableMap(all));
        }
        return badCells.orElseThrow();
    }

    /** A bad cell with its place, as a sentence. */
    public String describe(Cell cell) {
        return describe(cell, badCells());
    }

    String describe(Cell cell, Map<Cell, String> faults) {
        return names().of(cell.row) + ", column " + cells.name(cell.column) + ": " + faults.get(cell);
    }

    /** What keeps the table from being imported at all. */
    public Optional<String> obstacle() {
        if (!cells.has(target.key())) {
            return Optional.of("No column is the " + target.key().label().toLowerCase(Locale.ROOT) + ". Head one "
                    + Shown.quoted(target.key().label()) + ".");
        }
        return lackOfRows()
                .or(cells::obstacle)
                .or(() -> badCells().keySet().stream()
                        .filter(this::cannotBeKept)
                        .findFirst()
                        .map(this::describe));
    }

    /** A loss run without claims says that there are none. */
    Optional<String> lackOfRows() {
        return table().rows().isEmpty() && target == Target.EXPOSURES
                ? Optional.of("The table has no rows under its headings.")
                : Optional.empty();
    }

    /** Whether a bad cell cannot be kept in a draft as text to mend, since it is not known where it would go. */
    boolean cannotBeKept(Cell cell) {
        return mapping.get(cell.column)
                .filter(field -> field == Claim.NUMBER
                        || (Target.EXTRAS.fields().contains(field) && !Target.UNSPLIT.contains(field)))
                .isPresent();
    }

    /** What is in the file and is not imported. */
    public List<String> leftOut() {
        return Stream.concat(file.skipped().stream(), columns.inWords()).toList();
    }

    /** An unused column of money that nothing accounts for. */
    public Optional<String> overlookedAmount() {
        return columns.overlooked().stream().findFirst().map(columns::overlookedInWords);
    }

    /**
     * The unit with those of the table's rows that are its own.
     *
     * @param period where exposure rows go that do not say
     * @param position where among a period's rows they go
     */
    public Unit applyTo(Unit unit, int period, ToIntFunction<List<Exposure>> position) {
        return new TableRows(this, owners.of(unit)).applyTo(unit, period, position);
    }

    /** How many of the table's claims the unit has already. */
    public long updates(Unit unit) {
        return Merge.updated(unit, new TableRows(this, owners.of(unit)).claims(), (claim, row) -> true)
                .size();
    }

    Target target() {
        return target;
    }

    TableOrigin origin() {
        return file.origin();
    }

    RowNames names() {
        return file.origin().names();
    }

    List<Optional<Field<?>>> mapping() {
        return mapping;
    }

    TableAnswers answers() {
        return answers;
    }

    Reference reference() {
        return reference;
    }

    Cells cells() {
        return cells;
    }

    RowOwners owners() {
        return owners;
    }

    ColumnDoubts columns() {
        return columns;
    }

    /** Says so if a loss run was given as an audit, or the other way round. */
    Optional<String> otherKind() {
        Target other = target == Target.LOSSES ? Target.EXPOSURES : Target.LOSSES;
        List<Optional<Field<?>>> theirs =
                table().headings().stream().allMatch(String::isEmpty) ? List.of() : usualMapping(other, table());
        boolean mistaken = answers.columns().values().stream()
                        .noneMatch(key ->
                                key.equals(target == Target.LOSSES ? Claim.NUMBER.key() : Exposure.EXPOSURE.key()))
                && (target == Target.LOSSES
                        ? !cells.has(Claim.NUMBER) && theirs.contains(Optional.of(Exposure.EXPOSURE))
                        : !cells.has(Exposure.EXPOSURE) && theirs.contains(Optional.of(Claim.NUMBER)));
        return mistaken
                ? Optional.of(
                        other == Target.LOSSES
                                ? "This looks like a loss run. Import it as claims."
                                : "This looks like an audit. Import it as exposure.")
                : Optional.empty();
    }

    /** Whether some row may be of a policy number, so that the policy is worth reading. */
    @Internal
    public boolean mayName(String number) {
        return owners.mayName(number);
    }

    /** Whether a column gives each row's state. */
    public boolean hasStates() {
        return cells.has(Target.STATE);
    }
}
