package unitdesk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.exchange.Json;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;

/**
 * A second folder, such as one on another drive, that gets a copy of each rolling backup. The choice belongs to this
 * computer, so it is kept in a file of the data folder and is in no backup.
 *
 * @param written the day on which it last had the newest backup
 */
@Internal
public record SecondBackup(Path folder, LocalDate written) {
    private static final int MOST_DAYS_UNWRITTEN = 7;

    public static Optional<SecondBackup> of(DataFolder data) {
        if (!Files.exists(file(data))) {
            return Optional.empty();
        }
        try {
            JsonNode json = Json.read(new String(Disk.read(file(data)), UTF_8));
            return Optional.of(new SecondBackup(
                    Path.of(json.path("folder").asText()),
                    LocalDate.parse(json.path("written").asText())));
        } catch (BadInputException | DateTimeParseException | InvalidPathException e) {
            // A choice that cannot be read counts as one that was never written to, so that the user is warned.
            return Optional.of(new SecondBackup(file(data), LocalDate.EPOCH));
        }
    }

    /** A choice that is kept once it has been written to. */
    static SecondBackup at(DataFolder data, Path folder, LocalDate today) {
        if (folder.toAbsolutePath()
                .normalize()
                .startsWith(data.path().toAbsolutePath().normalize())) {
            throw new BadInputException(
                    "That folder is inside the data folder, and would be lost with it. Choose one on another drive.");
        }
        return new SecondBackup(folder.toAbsolutePath(), today);
    }

    static void stop(DataFolder data) {
        Disk.delete(file(data));
    }

    boolean isOverdue(LocalDate today) {
        return !today.isBefore(written.plusDays(MOST_DAYS_UNWRITTEN));
    }

    /** Others may back up to the same folder, so only the copies of backups that were just dropped here are removed. */
    void follow(DataFolder data, Path newest, List<Path> dropped, LocalDate today) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + " cannot be reached.");
        }
        if (!Files.exists(copyOf(newest))) {
            Disk.write(copyOf(newest), out -> Files.copy(newest, out));
        }
        new SecondBackup(folder, today).save(data);
        dropped.forEach(backup -> Disk.delete(copyOf(backup)));
    }

    private Path copyOf(Path backup) {
        return folder.resolve(String.valueOf(backup.getFileName()));
    }

    private void save(DataFolder data) {
        Disk.write(
                file(data),
                Json.write(Json.object().put("folder", folder.toString()).put("written", written.toString())));
    }

    private static Path file(DataFolder data) {
        return data.path().resolve("unitdesk.second-backup.json");
    }
}
