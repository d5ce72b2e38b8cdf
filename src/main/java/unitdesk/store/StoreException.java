package unitdesk.store;

import java.io.EOFException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import unitdesk.unit.BadInputException;

/** The database cannot be opened, read or written. The message is for the user, and quotes no data. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int IN_USE = 90020;
    private static final int DAMAGED_FILE = 90030;
    private static final int OTHER_FILE_VERSION = 90048;
    private static final int READ_ONLY = 90097;

    /** What the user can do about it differs by cause. */
    public enum Reason {
        ALREADY_OPEN,
        DAMAGED,
        NEWER,
        NOT_MADE,
        OTHER
    }

    private final Reason reason;

    StoreException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** H2's own message may quote a statement with its values, so only its error code is passed on. */
    static StoreException of(SQLException cause) {
        if (Stream.<Throwable>iterate(cause, Objects::nonNull, Throwable::getCause)
                .anyMatch(one -> one instanceof MVStoreException file && isDamage(file))) {
            return damaged();
        }
        return switch (cause.getErrorCode()) {
            case IN_USE ->
                new StoreException(Reason.ALREADY_OPEN, "UnitDesk is already open. Switch to its window to go on.");
            case READ_ONLY -> new StoreException(Reason.OTHER, "The data folder is read-only.");
            case DAMAGED_FILE -> damaged();
            case OTHER_FILE_VERSION -> newer();
            default ->
                new StoreException(
                        Reason.OTHER,
                        "The drafts database cannot be used (H2 error " + cause.getErrorCode()
                                + "). The disk may be full, or the folder read-only.");
        };
    }

    /** A file that ends too soon fails to be read, where a broken disk would fail with another cause. */
    static boolean isDamage(MVStoreException problem) {
        return problem.getCause() instanceof EOFException
                || Set.of(
                                DataUtils.ERROR_FILE_CORRUPT,
                                DataUtils.ERROR_CHUNK_NOT_FOUND,
                                DataUtils.ERROR_BLOCK_NOT_FOUND)
                        .contains(problem.getErrorCode());
    }

    static StoreException whileSaving(RuntimeException problem) {
        if (problem instanceof StoreException known) {
            return known;
        }
        return new StoreException(
                Reason.OTHER,
                problem instanceof BadInputException
                        ? String.valueOf(problem.getMessage())
                        : "UnitDesk met a fault of its own while saving ("
                                + problem.getClass().getSimpleName() + ").");
    }

    static StoreException notSetUp() {
        return new StoreException(
                Reason.OTHER,
                "The drafts database could not be set up. The disk may be full, or the folder read-only.");
    }

    static StoreException notMade(Path folder) {
        return new StoreException(
                Reason.NOT_MADE,
                "The drafts database cannot be made in " + folder + ". The disk may be full, or the folder read-only.");
    }

    static StoreException damaged() {
        return new StoreException(Reason.DAMAGED, "The drafts database is damaged.");
    }

    static StoreException cutShort() {
        return new StoreException(
                Reason.DAMAGED,
                "The drafts database is damaged. It has lost its latest saves, as can happen in a power cut.");
    }

    static StoreException newer() {
        return new StoreException(
                Reason.NEWER,
                "The drafts database was written by a newer UnitDesk. It has been left as it is: open it with that version.");
    }

    public Reason reason() {
        return reason;
    }
}
