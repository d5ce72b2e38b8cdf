package unitdesk.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.exchange.Json;
import unitdesk.exchange.Limits;
import unitdesk.unit.BadInputException;

/**
 * A backup: a zip that any program can read. It has each table as JSON, one row to a line, and the sender's details and
 * code tables as they are.
 */
final class BackupFile {
    private static final String FORMAT = "unitdesk-backup/1";
    private static final String MANIFEST = "backup.json";
    private static final String TABLE_ENDING = ".jsonl";
    private static final String FILES = "files/";
    /** This column holds a unit file, which is written as JSON and not as a string. */
    private static final String UNIT = "unit";

    private BackupFile() {}

    static void write(Database database, DataFolder folder, LocalDateTime now, Path file) {
        Disk.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
                zip.setLevel(Deflater.BEST_SPEED);
                ObjectNode manifest = Json.object()
                        .put("format", FORMAT)
                        .put("schema", Database.SCHEMA)
                        .put("made", now.toString());
                for (String table : database.tables()) {
                    zip.putNextEntry(new ZipEntry(table + TABLE_ENDING));
                    manifest.withObjectProperty("rows")
                            .put(table, database.forEach("SELECT * FROM " + table, row -> write(row, zip)));
                }
                for (String name : folder.userFiles()) {
                    zip.putNextEntry(new ZipEntry(FILES + name));
                    zip.write(Disk.read(folder.path().resolve(name)));
                }
                zip.putNextEntry(new ZipEntry(MANIFEST));
                zip.write(Json.write(manifest).getBytes(UTF_8));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private static void write(ResultSet row, OutputStream out) throws SQLException {
        ObjectNode line = Json.object();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            String name = row.getMetaData().getColumnName(column).toLowerCase(Locale.ROOT);
            Object value = row.getObject(column);
            if (value instanceof byte[] bytes) {
                line.put(name, new String(bytes, ISO_8859_1));
            } else if (value instanceof String json && name.equals(UNIT)) {
                line.putRawValue(name, new RawValue(json));
            } else if (value != null) {
                line.put(name, row.getString(column));
            }
        }
        try {
            out.write((Json.compact(line) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BackupSummary describe(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode manifest = manifest(zip);
            return new BackupSummary(
                    file,
                    LocalDateTime.parse(manifest.path("made").asText()),
                    manifest.at("/rows/draft").asInt(),
                    manifest.path("rows").path(storedName("filing", manifest)).asInt());
        } catch (IOException | DateTimeParseException e) {
            throw unreadable(e).in(file);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    /** Makes a new data folder of a backup. An older backup is read into its own schema, and migrated on opening. */
    static void unpack(Path file, DataFolder into) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode manifest = manifest(zip);
            try (Database database = Database.create(
                    DatabaseFile.in(into.path()), manifest.path("schema").asInt())) {
                database.transaction(() -> database.tables().forEach(table -> fill(database, table, zip, manifest)));
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
                if (entry.getName().startsWith(FILES) && DataFolder.isUserFile(name)) {
                    Files.createDirectories(into.path().resolve(name).getParent());
                    Disk.write(into.path().resolve(name), whole(zip, entry));
                }
            }
        } catch (IOException e) {
            throw unreadable(e).in(file);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    private static void fill(Database database, String table, ZipFile zip, JsonNode manifest) {
        String stored = storedName(table, manifest);
        long expected = manifest.path("rows").path(stored).asLong(-1);
        Map<String, Boolean> binary = database.columns(table);
        String insert =
                "INSERT INTO " + table + " VALUES (" + String.join(", ", Collections.nCopies(binary.size(), "?")) + ")";
        long count = 0;
        try (InputStream in = open(zip, zip.getEntry(stored + TABLE_ENDING), Limits.STREAMED_BYTES);
                MappingIterator<JsonNode> rows = Json.readEach(in)) {
            for (; rows.hasNextValue(); count++) {
                JsonNode row = rows.nextValue();
                database.update(
                        insert,
                        binary.entrySet().stream()
                                .map(column -> value(row.path(column.getKey()), column.getValue()))
                                .toArray());
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        if (count != expected) {
            throw new BadInputException("The backup is damaged: it has " + count + " rows of " + table
                    + ", and should have " + expected + ".");
        }
    }

    /** The first version named its tables with a dotless i where Java's language was Turkish. */
    private static String storedName(String table, JsonNode manifest) {
        return manifest.path("rows").has(table) ? table : table.replace('i', 'ı');
    }

    private static Optional<Object> value(JsonNode cell, boolean binary) {
        if (cell.isMissingNode()) {
            return Optional.empty();
        }
        return Optional.of(
                binary ? cell.asText().getBytes(ISO_8859_1) : cell.isObject() ? Json.compact(cell) : cell.asText());
    }

    private static JsonNode manifest(ZipFile zip) throws IOException {
        JsonNode manifest = Json.read(new String(whole(zip, zip.getEntry(MANIFEST)), UTF_8));
        if (!manifest.path("format").asText().equals(FORMAT)
                || manifest.path("schema").asInt() > Database.SCHEMA) {
            throw new BadInputException("The backup was made by a newer UnitDesk. Restore it with that version.");
        }
        return manifest;
    }

    private static byte[] whole(ZipFile zip, @Nullable ZipEntry entry) throws IOException {
        try (InputStream in = open(zip, entry, Limits.WHOLE_FILE_BYTES)) {
            return in.readAllBytes();
        }
    }

    /** ZipFile does not compare checksums, and a changed digit would otherwise be restored. */
    private static InputStream open(ZipFile zip, @Nullable ZipEntry entry, long most) throws IOException {
        if (entry == null) {
            throw new ZipException("an entry is missing");
        }
        CheckedInputStream checked = new CheckedInputStream(
                Limits.capped(zip.getInputStream(entry), most, "A part of the backup unpacks to"), new CRC32());
        checked.transferTo(OutputStream.nullOutputStream());
        if (checked.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("a checksum is wrong");
        }
        return zip.getInputStream(entry);
    }

    private static BadInputException unreadable(Exception cause) {
        return new BadInputException("This is not a backup of UnitDesk, or it is damaged.", cause);
    }
}
