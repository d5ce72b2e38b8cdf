package unitdesk.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.unit.BadInputException;

/** Other contents for the data folder, made ready beside those in use. What they replace is set aside, never deleted. */
public final class Restoration {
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

    /** Puts it in place, once the database is closed, and says where the old contents went. */
    public Path apply(LocalDateTime now) {
        String stamp =
                DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).format(now);
        Path aside = folder.setAside().resolve(stamp);
        for (int count = 2; Files.exists(aside); count++) {
            aside = folder.setAside().resolve(stamp + "-" + count);
        }
        Disk.makeFolder(aside);
        move(folder, aside);
        move(staged, folder.path());
        Disk.delete(staged.path());
        return aside;
    }

    private void move(DataFolder from, Path to) {
        Path database = DatabaseFile.in(from.path()).path();
        if (Files.exists(database)) {
            Disk.move(database, DatabaseFile.in(to).path());
        }
        if (withFiles) {
            from.userFiles().forEach(name -> Disk.move(from.path().resolve(name), to.resolve(name)));
        }
    }
}
