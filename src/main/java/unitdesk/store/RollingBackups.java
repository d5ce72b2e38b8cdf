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
import java.util.stream.Stream;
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
        return Stream.ofNullable(folder.backups().toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.matches("unitdesk-\\d{4}-[01]\\d-[0-3]\\d-[0-2]\\d[0-5]\\d[0-5]\\d\\.zip"))
                .map(name -> LocalDateTime.parse(name, NAME))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    void add(Database database, LocalDateTime now) {
        Disk.makeFolder(folder.backups());
        BackupFile.write(database, folder, now, fileAt(now));
        List<LocalDateTime> times = times();
        Set<LocalDateTime> kept = kept(times);
        times.stream()
                .filter(time -> !kept.contains(time) && time.isBefore(now.withNano(0)))
                .forEach(time -> Disk.delete(fileAt(time)));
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
