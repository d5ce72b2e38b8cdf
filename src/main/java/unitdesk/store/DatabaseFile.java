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
import unitdesk.exchange.HeldFiles;
import unitdesk.unit.BadInputException;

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
        requireUsablePath();
        String base = folder.resolve(name).toString();
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:retry:" + base + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;" + setting);
        return source;
    }

    /** A semicolon ends the path in H2's URL, and cannot be escaped. */
    void requireUsablePath() {
        if (folder.toString().contains(";")) {
            throw new StoreException(
                    StoreException.Reason.OTHER,
                    "The path of the data folder, " + folder
                            + ", has a semicolon, which the database cannot take. Name another folder with --data-dir or UNITDESK_HOME.");
        }
    }

    /**
     * H2 opens a file that has lost its end at the last state that it can find, and says nothing. The file's header
     * still names the state that was there.
     */
    void requireWhole() {
        try (MVStore file =
                new MVStore.Builder().fileName(path().toString()).readOnly().open()) {
            if (file.getCurrentVersion() < DataUtils.readHexLong(file.getStoreHeader(), "version", 0)) {
                throw StoreException.cutShort();
            }
        } catch (MVStoreException e) {
            // A file that is in use, or of another version, is explained by opening it.
            if (StoreException.isDamage(e)) {
                throw StoreException.damaged();
            }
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
                CopyOption[] options = existed ? new CopyOption[] {StandardCopyOption.ATOMIC_MOVE} : new CopyOption[0];
                HeldFiles.retrying(existed ? path() : copy.path(), () -> Files.move(copy.path(), path(), options));
            } finally {
                Files.deleteIfExists(copy.path());
            }
        } catch (IOException e) {
            throw StoreException.notSetUp();
        } catch (BadInputException e) {
            throw new StoreException(StoreException.Reason.OTHER, String.valueOf(e.getMessage()));
        }
    }
}
