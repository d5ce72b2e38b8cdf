package unitdesk.store;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import unitdesk.exchange.DataFolder;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Shown;

/** Makes backups on a thread and a connection of their own, so that no save waits for one. */
final class BackupThread {
    private static final Duration BETWEEN = Duration.ofHours(1);

    /** A drive that has gone away may not answer for minutes, and the next start makes up for the copy. */
    private static final Duration LONGEST_WAIT_FOR_COPY = Duration.ofSeconds(10);

    private final ExecutorService thread = Autosave.daemon("backup");
    private final ExecutorService copier = Autosave.daemon("second backup");
    private final DataFolder folder;
    private final RollingBackups rolling;
    private final Clock clock;
    private final Supplier<Optional<Autosave.Listener>> listener;
    private final AtomicBoolean changed = new AtomicBoolean();
    private volatile Instant lastTried;

    BackupThread(DataFolder folder, Clock clock, Supplier<Optional<Autosave.Listener>> listener) {
        this.folder = folder;
        this.rolling = new RollingBackups(folder);
        this.clock = clock;
        this.listener = listener;
        this.lastTried = clock.instant();
    }

    /**
     * The database has been opened. A logoff ends the program with no backup on closing, so what the last run left is
     * backed up soon, though not during the launch.
     */
    void opened(boolean behind, Duration delay) {
        changed.compareAndSet(false, behind);
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, thread)
                .execute(() -> {
                    List<Path> dropped = behind ? roll() : List.of();
                    copier.execute(() -> copyOrWarn(dropped));
                });
    }

    /** Something has been saved. That is backed up within the hour if the work goes on, and otherwise on closing. */
    void saved() {
        changed.set(true);
        if (clock.instant().isAfter(lastTried.plus(BETWEEN))) {
            lastTried = clock.instant();
            thread.execute(this::rollAndCopy);
        }
    }

    CompletableFuture<Void> backUp(Path file) {
        return CompletableFuture.runAsync(
                () -> {
                    try (Database database = snapshot()) {
                        BackupFile.write(database, folder, LocalDateTime.now(clock), file);
                    }
                },
                thread);
    }

    /** Names the second folder, or none, and backs up to it at once. A folder that takes no backup is not kept. */
    CompletableFuture<Void> chooseSecond(Optional<Path> second) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            changed.compareAndSet(
                                    false,
                                    second.isPresent() && rolling.newest().isEmpty());
                            return second.isPresent() ? roll() : List.<Path>of();
                        },
                        thread)
                .thenAcceptAsync(
                        dropped -> {
                            if (second.isPresent()) {
                                SecondBackup.at(folder, second.get(), LocalDate.now(clock))
                                        .follow(
                                                folder,
                                                rolling.newest()
                                                        .orElseThrow(() -> new BadInputException(
                                                                "No backup could be made in the data folder.")),
                                                dropped,
                                                LocalDate.now(clock));
                            } else {
                                SecondBackup.stop(folder);
                            }
                            listener.get().ifPresent(told -> told.secondBackup(Optional.empty()));
                        },
                        copier);
    }

    /** Makes the last backup, and says whether it holds everything. */
    boolean close() {
        CompletableFuture.runAsync(this::rollAndCopy, thread).join();
        thread.shutdown();
        CompletableFuture.runAsync(() -> {}, copier)
                .completeOnTimeout(null, LONGEST_WAIT_FOR_COPY.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        copier.shutdown();
        return !changed.get();
    }

    private void rollAndCopy() {
        List<Path> dropped = roll();
        copier.execute(() -> copyOrWarn(dropped));
    }

    /** Backs up if anything has changed, and gives the backups that were dropped. */
    private List<Path> roll() {
        if (!changed.getAndSet(false)) {
            return List.of();
        }
        try (Database database = snapshot()) {
            return rolling.add(database, LocalDateTime.now(clock));
        } catch (BadInputException | StoreException e) {
            changed.set(true);
            listener.get().ifPresent(told -> told.backupFailed(String.valueOf(e.getMessage())));
            return List.of();
        }
    }

    private void copyOrWarn(List<Path> dropped) {
        LocalDate today = LocalDate.now(clock);
        SecondBackup.of(folder).ifPresent(second -> {
            Optional<String> warning = Optional.empty();
            try {
                rolling.newest().ifPresent(newest -> second.follow(folder, newest, dropped, today));
            } catch (BadInputException e) {
                if (second.isOverdue(today)) {
                    warning = Optional.of("The second backup folder has had no backup since "
                            + Shown.date(second.written()) + ". " + e.getMessage());
                }
            }
            Optional<String> told = warning;
            listener.get().ifPresent(one -> one.secondBackup(told));
        });
    }

    private Database snapshot() {
        return Database.snapshot(DatabaseFile.in(folder.path()));
    }
}
