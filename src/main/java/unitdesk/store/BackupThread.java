package unitdesk.store;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import unitdesk.exchange.DataFolder;
import unitdesk.unit.BadInputException;

/** Makes backups on a thread and a connection of their own, so that no save waits for one. */
final class BackupThread {
    private static final Duration BETWEEN = Duration.ofHours(1);

    private final ExecutorService thread = Autosave.daemon("backup");
    private final DataFolder folder;
    private final Clock clock;
    private final Consumer<String> complain;
    private final AtomicBoolean changed = new AtomicBoolean();
    private volatile Instant lastTried;

    BackupThread(DataFolder folder, Clock clock, Consumer<String> complain) {
        this.folder = folder;
        this.clock = clock;
        this.complain = complain;
        this.lastTried = clock.instant();
    }

    /** Something has been saved. That is backed up within the hour if the work goes on, and otherwise on closing. */
    void saved() {
        changed.set(true);
        if (clock.instant().isAfter(lastTried.plus(BETWEEN))) {
            lastTried = clock.instant();
            thread.execute(this::roll);
        }
    }

    CompletableFuture<Void> backUp(Path file) {
        return CompletableFuture.runAsync(
                () -> snapshot(database -> BackupFile.write(database, folder, LocalDateTime.now(clock), file)), thread);
    }

    void close() {
        CompletableFuture.runAsync(this::roll, thread).join();
        thread.shutdown();
    }

    private void roll() {
        try {
            if (changed.getAndSet(false)) {
                snapshot(database -> new RollingBackups(folder).add(database, LocalDateTime.now(clock)));
            }
        } catch (BadInputException | StoreException e) {
            changed.set(true);
            complain.accept(String.valueOf(e.getMessage()));
        }
    }

    private void snapshot(Consumer<Database> read) {
        try (Database database = Database.snapshot(DatabaseFile.in(folder.path()))) {
            read.accept(database);
        }
    }
}
