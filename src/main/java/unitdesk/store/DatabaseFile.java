package unitdesk.store;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Consumer;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** The H2 file on the disk: whether it may be opened, and how its schema is changed safely. */
record DatabaseFile(Path folder, String name) {
    static DatabaseFile in(Path folder) {
        return new DatabaseFile(folder.toAbsolutePath(), "unitdesk");
    }

    Path path() {
        return folder.resolve(name + ".mv.db");
    }

    /** H2 takes an empty file for a new one. */
    boolean isThere() {
        return Files.isRegularFile(path()) && path().toFile().length() > 0;
    }

    /** Without retry:, an interrupted thread closes the database. H2's trace file would quote claim data. */
    JdbcDataSource source(String setting) {
        String base = folder.resolve(name).toString();
        if (base.contains(";")) {
            throw new StoreException(
                    StoreException.Reason.OTHER,
                    "The data folder's path has a semicolon, which H2 cannot take. Choose another folder.");
        }
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:retry:" + base + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;" + setting);
        return source;
    }

    /**
     * H2 opens a file that has lost its end at the last state that it can find, and says nothing. The file's header
     * still names the state that was there.
     */
    void requireWhole() {
        boolean whole;
        try (MVStore file =
                new MVStore.Builder().fileName(path().toString()).readOnly().open()) {
            whole = file.getCurrentVersion() >= DataUtils.readHexLong(file.getStoreHeader(), "version", 0);
        } catch (MVStoreException e) {
            // A file that is in use, or of another version, is explained by opening it.
            whole = !StoreException.isDamage(e);
        }
        if (!whole) {
            throw StoreException.damaged();
        }
    }

    /** H2 cannot roll a change of schema back, so it is made on a copy, which takes the file's place when it is done. */
    void replace(Consumer<DatabaseFile> change) {
        DatabaseFile copy = new DatabaseFile(folder, name + "." + UUID.randomUUID());
        try {
            try {
                boolean existed = Files.exists(path());
                if (existed) {
                    Files.copy(path(), copy.path());
                }
                change.accept(copy);
                Files.move(
                        copy.path(),
                        path(),
                        existed ? new CopyOption[] {StandardCopyOption.ATOMIC_MOVE} : new CopyOption[0]);
            } finally {
                Files.deleteIfExists(copy.path());
            }
        } catch (IOException e) {
            throw StoreException.notSetUp();
        }
    }
}
