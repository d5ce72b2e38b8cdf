package unitdesk.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import unitdesk.exchange.Disk;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;

/** A file or pasted text that has been read into sheets. It gives its table for any answers, without being read again. */
@Internal
public final class TableSource {
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)\\bin thousands\\b|\\(thousands\\)|(?<![\\d,.])(\\$ ?'?000|'?000'?s|\\('?000\\))(?!\\d)");

    private final List<Grid> grids;
    private final List<Field<?>> fields;

    private TableSource(List<Grid> grids, List<Field<?>> fields) {
        this.grids = grids;
        this.fields = fields;
        if (grids.stream().allMatch(grid -> grid.rows().isEmpty())) {
            throw new BadInputException(
                    grids.stream().anyMatch(Grid::hidden)
                            ? "Only hidden sheets have anything in them. Unhide the one that you want."
                            : "The table is empty.");
        }
    }

    public static TableSource read(Path file, List<Field<?>> fields) {
        byte[] bytes = Disk.read(file);
        try {
            return new TableSource(Grids.read(bytes, fields), fields);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    public static TableSource of(String text, List<Field<?>> fields) {
        return new TableSource(Grids.of(text, fields), fields);
    }

    public List<Field<?>> fields() {
        return fields;
    }

    public boolean hasSheet(String name) {
        return grids.stream().anyMatch(grid -> grid.name().equalsIgnoreCase(name.strip()));
    }

    /** The ways to choose among the sheets, if there are several. */
    public Optional<Question> sheetChoice(TableAnswers answers) {
        return sheets(answers).choice();
    }

    private SheetChoice sheets(TableAnswers answers) {
        return new SheetChoice(grids, new Headings(fields, answers.columns()), answers.sheets());
    }

    public TableFile table(TableAnswers answers) {
        SheetChoice sheets = sheets(answers);
        SheetTable first = sheets.chosen().get(0);
        List<Optional<Field<?>>> mapping =
                new ColumnChoice(fields, new Table(first.headings(), first.rows()), answers).mapping();
        DataRows data = new DataRows(first, mapping, fields, NumberSpelling.of(first.rows(), mapping));
        sheets.chosen().forEach(block -> data.add(block, sheets.chosen().size() > 1));
        Table table = FoldedColumns.applied(data.table(), fields, answers);
        List<Question> questions = new ArrayList<>(
                sheets.doubt(table, data.names(table), mapping).stream().toList());
        if (!answers.assumed().containsKey("amounts")
                && Stream.concat(
                                first.headings().stream(),
                                first.titles().stream().flatMap(row -> row.cells().stream()))
                        .anyMatch(THOUSANDS.asPredicate())) {
            questions.add(new Question(
                    "amounts",
                    "The table says that its amounts are in thousands, and the bureau needs them to the dollar. Have it printed in dollars.",
                    List.of(new Question.Choice(
                            "They are dollars all the same", said -> said.assuming("amounts", "dollars"))),
                    "If they are dollars, add --assume amounts=dollars."));
        }
        List<String> differences = data.totals().differences(column -> Cells.name(table, column));
        if (!differences.isEmpty() && !answers.despiteTotals()) {
            questions.add(StatedTotals.question("totals", differences.get(0) + " Rows may be missing, or misread."));
        }
        return new TableFile(
                table,
                Stream.concat(sheets.notes().stream(), data.notes().stream()).toList(),
                new TableOrigin(
                        data.names(table),
                        questions,
                        data.totals().isEmpty()
                                ? Optional.empty()
                                : Optional.of(
                                        differences.isEmpty()
                                                ? "The file's totals agree with the rows that were read."
                                                : "The file's totals do not agree. " + String.join(" ", differences)),
                        differences.isEmpty(),
                        Optional.of(data.totals())));
    }

    /** Whether the table is an audit or a loss run, by its headings. */
    public Target kind() {
        Table audit = as(Target.EXPOSURES).table(TableAnswers.NONE).table();
        return TableImport.usualMapping(Target.EXPOSURES, audit).contains(Optional.of(Exposure.EXPOSURE))
                        && !TableImport.usualMapping(Target.LOSSES, audit).contains(Optional.of(Claim.NUMBER))
                ? Target.EXPOSURES
                : Target.LOSSES;
    }

    public TableSource as(Target target) {
        return new TableSource(grids, target.fields());
    }
}
