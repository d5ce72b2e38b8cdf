package unitdesk.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import unitdesk.exchange.table.TableFile;
import unitdesk.exchange.table.UnitTables;
import unitdesk.reference.CodeTable;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Shown;
import unitdesk.unit.Values;
import unitdesk.wcstat.Encodings;

/**
 * The user's own code tables, as CSV files in the data folder, where commands find them too. {@code NAME.csv} replaces
 * a shipped table, and {@code NAME.added.csv} extends it.
 */
public record UserTables(Path folder) {
    /** What a user's file does to a table. */
    public enum Mode {
        REPLACE(".csv", "Replaced by "),
        EXTEND(".added.csv", "Extended with ");

        private final String suffix;
        private final String verb;

        Mode(String suffix, String verb) {
            this.suffix = suffix;
            this.verb = verb;
        }
    }

    /** The tables in force. A file that has been spoiled since it was installed is reported, and passed over. */
    public CodeTables load(Consumer<String> complaints) {
        CodeTables tables = CodeTables.shipped();
        for (CodeTable table : CodeTable.values()) {
            for (Mode mode : Mode.values()) {
                try {
                    if (Files.exists(file(table, mode))) {
                        tables = apply(tables, table, mode, file(table, mode));
                    }
                } catch (BadInputException e) {
                    complaints.accept(e.getMessage() + " That file was not used.");
                }
            }
        }
        return tables;
    }

    /** Checks a file and keeps a copy. A bad one is refused with its row and cause, and changes nothing. */
    public void install(CodeTable table, Mode mode, Path source, Reference reference) {
        apply(reference.tables(), table, mode, source);
        List<Values> rows = read(table, source);
        String origin = mode.verb + source.toAbsolutePath() + " on " + Shown.date(reference.today()) + ".\n";
        if (mode == Mode.EXTEND && Files.exists(file(table, mode))) {
            rows = table.columns().merge(read(table, file(table, mode)), rows);
            origin = origin(table, mode) + "\n" + origin;
        }
        new DataFolder(folder).create();
        Disk.write(file(table, mode), UnitTables.csv(Table.of(table.columns().form(), rows)));
        Disk.write(originFile(table, mode), origin);
        if (mode == Mode.REPLACE) {
            remove(table, Mode.EXTEND);
        }
    }

    /** Goes back to the table that ships. */
    public void restore(CodeTable table) {
        Stream.of(Mode.values()).forEach(mode -> remove(table, mode));
    }

    public boolean isChanged(CodeTable table) {
        return Stream.of(Mode.values()).anyMatch(mode -> Files.exists(file(table, mode)));
    }

    /** Where the table in force came from. */
    public String origin(CodeTable table) {
        String base = Files.exists(file(table, Mode.REPLACE))
                ? origin(table, Mode.REPLACE)
                : "Ships with UnitDesk. " + table.origin();
        return Files.exists(file(table, Mode.EXTEND)) ? base + "\n" + origin(table, Mode.EXTEND) : base;
    }

    /** Remembers the table's files as they are now. Running the result restores them. */
    public Runnable snapshot(CodeTable table) {
        Map<Path, byte[]> files = new HashMap<>();
        Stream.of(Mode.values())
                .flatMap(mode -> Stream.of(file(table, mode), originFile(table, mode)))
                .filter(Files::exists)
                .forEach(file -> files.put(file, Disk.read(file)));
        return () -> {
            restore(table);
            files.forEach(Disk::write);
        };
    }

    private static CodeTables apply(CodeTables tables, CodeTable table, Mode mode, Path file) {
        List<Values> rows = read(table, file);
        try {
            return tables.with(table, mode == Mode.EXTEND ? table.columns().merge(tables.rows(table), rows) : rows);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    private static List<Values> read(CodeTable table, Path file) {
        return TableFile.read(file, table.columns(), CodeTables.PARSER);
    }

    private String origin(CodeTable table, Mode mode) {
        return Files.exists(originFile(table, mode))
                ? Encodings.decode(Disk.read(originFile(table, mode))).strip()
                : mode.verb + file(table, mode) + ".";
    }

    private void remove(CodeTable table, Mode mode) {
        Disk.delete(file(table, mode));
        Disk.delete(originFile(table, mode));
    }

    private Path file(CodeTable table, Mode mode) {
        return folder.resolve(table.fileName() + mode.suffix);
    }

    private Path originFile(CodeTable table, Mode mode) {
        return folder.resolve(table.fileName() + mode.suffix + ".origin");
    }
}
