package unitdesk.store;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.unit.BadInputException;

/** The rolling backups in the data folder. */
public final class RollingBackups {
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'unitdesk-'uuuu-MM-dd-HHmmss'.zip'", Locale.ROOT);
    private static final int LATEST = 5;
    private static final int DAYS = 14;
    private static final int MONTHS = 12;

    private final DataFolder folder;

    public RollingBackups(DataFolder folder) {
        this.folder = folder;
    }

    public static String nameAt(LocalDateTime time) {
        return NAME.format(time);
    }

    /** The backups that can be read, newest first. */
    public List<BackupSummary> list() {
        List<BackupSummary> readable = new ArrayList<>();
        for (LocalDateTime time : times()) {
            describe(fileAt(time)).ifPresent(readable::add);
        }
        return readable;
    }

    private static Optional<BackupSummary> describe(Path file) {
        try {
            return Optional.of(BackupSummary.of(file));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    /** When each was made, newest first. A file of any other name is the user's, and is left alone. */
    List<LocalDateTime> times() {
        return Disk.names(folder.backups()).stream()
                .filter(name -> name.matches("unitdesk-\\d{4}-[01]\\d-[0-3]\\d-[0-2]\\d[0-5]\\d[0-5]\\d\\.zip"))
                .map(name -> LocalDateTime.parse(name, NAME))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Makes a backup, and gives the older ones that it has dropped. */
    List<Path> add(Database database, LocalDateTime now) {
        Disk.makeFolder(folder.backups());
        BackupFile.write(database, folder, now, fileAt(now));
        List<LocalDateTime> times = times();
        Set<LocalDateTime> kept = kept(times);
        List<Path> dropped = times.stream()
                .filter(time -> !kept.contains(time) && time.isBefore(now.withNano(0)))
                .map(this::fileAt)
                .toList();
        dropped.forEach(Disk::delete);
        return dropped;
    }

    Optional<Path> newest() {
        return times().stream().findFirst().map(this::fileAt);
    }

    /** Whether the database or one of the user's files was written after the newest backup. Opening the database writes to it. */
    boolean areBehind() {
        return isNewer(DatabaseFile.in(folder.path()).path()) || lackUserFiles();
    }

    private boolean lackUserFiles() {
        return folder.userFiles().stream().map(folder.path()::resolve).anyMatch(this::isNewer);
    }

    private boolean isNewer(Path file) {
        return file.toFile().lastModified()
                > newest().map(backup -> backup.toFile().lastModified()).orElse(0L);
    }

    /** Closing the database writes to it too, so the backup that holds all of it is dated after that. */
    void markUpToDate() {
        Path database = DatabaseFile.in(folder.path()).path();
        if (isNewer(database) && !lackUserFiles()) {
            // If the date cannot be set, the next start only makes one backup more.
            newest().ifPresent(backup ->
                    backup.toFile().setLastModified(database.toFile().lastModified()));
        }
    }

    /** The latest few, and the last of each recent day and month that has one. */
    static Set<LocalDateTime> kept(List<LocalDateTime> newestFirst) {
        Set<LocalDateTime> kept = new HashSet<>(lastOfEach(newestFirst, time -> time, LATEST));
        kept.addAll(lastOfEach(newestFirst, LocalDateTime::toLocalDate, DAYS));
        kept.addAll(lastOfEach(newestFirst, YearMonth::from, MONTHS));
        return kept;
    }

    private static List<LocalDateTime> lastOfEach(
            List<LocalDateTime> newestFirst, Function<LocalDateTime, Object> span, int most) {
        Map<Object, LocalDateTime> last = new LinkedHashMap<>();
        newestFirst.forEach(time -> last.putIfAbsent(span.apply(time), time));
        return last.values().stream().limit(most).toList();
    }

    private Path fileAt(LocalDateTime time) {
        return folder.backups().resolve(nameAt(time));
    }
}
