package unitdesk.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;

/** Other contents for the data folder, made ready beside those in use. What they replace is set aside, never deleted. */
public final class Restoration {
    /** While this file is in the staged folder, a restore is under way. It names the folder set aside, and then each file that comes in. */
    private static final String JOURNAL = "under-way.txt";

    private final DataFolder folder;
    private final DataFolder staged;
    private final boolean withFiles;

    private Restoration(DataFolder folder, boolean withFiles) {
        this.folder = folder;
        this.staged = new DataFolder(folder.restoring());
        this.withFiles = withFiles;
        Disk.delete(staged.path());
        staged.create();
    }

    /** Reads the whole backup. One with any fault is refused here, before anything in use is touched. */
    public static Restoration of(Path backup, DataFolder folder) {
        Restoration restoration = new Restoration(folder, true);
        try {
            BackupFile.unpack(backup, restoration.staged);
        } catch (BadInputException | StoreException e) {
            Disk.delete(restoration.staged.path());
            throw e;
        }
        return restoration;
    }

    /** An empty database. The sender's details and the code tables stay. */
    public static Restoration empty(DataFolder folder) {
        Restoration restoration = new Restoration(folder, false);
        Database.create(DatabaseFile.in(restoration.staged.path()), Database.SCHEMA)
                .close();
        return restoration;
    }

    /** What can still be read of a damaged database. The reading is done on a copy, and one that fails anywhere is refused. */
    @Internal
    public static Restoration ofWhatCanBeRead(DataFolder folder, LocalDateTime now) {
        Restoration restoration = new Restoration(folder, false);
        Path scratch = restoration.staged.path().resolve("copy");
        DatabaseFile copy = DatabaseFile.in(scratch);
        Path rows = scratch.resolve("rows.zip");
        try {
            Disk.makeFolder(scratch);
            Disk.write(
                    copy.path(),
                    out -> Files.copy(DatabaseFile.in(folder.path()).path(), out));
            try (Database database = Database.openAsItIs(copy)) {
                BackupFile.write(database, new DataFolder(scratch), now, rows);
            }
            BackupSummary found = BackupSummary.of(rows);
            if (found.drafts() + found.filings() == 0) {
                throw StoreException.damaged();
            }
            BackupFile.unpack(rows, restoration.staged);
        } catch (StoreException e) {
            throw new BadInputException("Nothing whole can be read from the damaged database. Restore a backup.", e);
        } finally {
            Disk.delete(scratch);
        }
        return restoration;
    }

    /** Puts it in place, once the database is closed, and says where the old contents went. If that fails, they are put back. */
    public Path apply(LocalDateTime now) {
        return apply(now, Disk::move);
    }

    Path apply(LocalDateTime now, BiConsumer<Path, Path> move) {
        String stamp =
                DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).format(now);
        Path aside = folder.setAside().resolve(stamp);
        for (int count = 2; Files.exists(aside); count++) {
            aside = folder.setAside().resolve(stamp + "-" + count);
        }
        Disk.makeFolder(aside);
        List<String> incoming = contents(staged, withFiles);
        Disk.write(journal(folder), aside.getFileName() + "\n" + String.join("\n", incoming));
        try {
            for (String name : contents(folder, withFiles)) {
                move.accept(folder.path().resolve(name), aside.resolve(name));
            }
            for (String name : incoming) {
                move.accept(staged.path().resolve(name), folder.path().resolve(name));
            }
            Disk.delete(journal(folder));
        } catch (BadInputException e) {
            rollBack(folder);
            throw e;
        }
        try {
            Disk.delete(staged.path());
        } catch (BadInputException e) {
            // The restore is done, and the next one removes the empty folder.
        }
        return aside;
    }

    /** Takes back a restore that stopped halfway, and says whether there was one. It may itself be stopped and run again. */
    @Internal
    public static boolean rollBack(DataFolder folder) {
        if (!Files.exists(journal(folder))) {
            return false;
        }
        List<String> lines =
                new String(Disk.read(journal(folder)), UTF_8).lines().toList();
        for (String name : lines.subList(1, lines.size())) {
            if (!Files.exists(folder.restoring().resolve(name))) {
                Disk.move(folder.path().resolve(name), folder.restoring().resolve(name));
            }
        }
        DataFolder aside = new DataFolder(folder.setAside().resolve(lines.get(0)));
        for (String name : contents(aside, true)) {
            Disk.move(aside.path().resolve(name), folder.path().resolve(name));
        }
        Disk.delete(journal(folder));
        return true;
    }

    private static Path journal(DataFolder folder) {
        return folder.restoring().resolve(JOURNAL);
    }

    /** The files that a restore moves, by their paths within a data folder. */
    private static List<String> contents(DataFolder folder, boolean withFiles) {
        Path database = DatabaseFile.in(folder.path()).path();
        List<String> names =
                new ArrayList<>(Files.exists(database) ? List.of(String.valueOf(database.getFileName())) : List.of());
        names.addAll(withFiles ? folder.userFiles() : List.of());
        return names;
    }
}
