package unitdesk.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The one thread that uses the database. Changes wait a moment, so that a burst of keystrokes is one save, and those
 * that fail to save stay in memory and are tried again.
 */
public final class Autosave implements AutoCloseable {
    /** Told on the store's thread how each attempt went. */
    public interface Listener {
        /** Every change so far is on the disk. */
        void saved();

        void failed(StoreException cause);
    }

    private static final Duration DELAY = Duration.ofMillis(400);
    private static final Duration RETRY = Duration.ofSeconds(3);

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "store");
        worker.setDaemon(true);
        return worker;
    });
    private final Map<String, Consumer<Store>> waiting = new LinkedHashMap<>();
    private final Object closing = new Object();
    private final Path folder;
    private Optional<Database> database = Optional.empty();
    private boolean scheduled;
    private volatile Optional<Listener> listener = Optional.empty();

    /** The database is opened, and made if need be, by the first read. */
    public Autosave(Path folder) {
        this.folder = folder;
    }

    public void listen(Listener listener) {
        this.listener = Optional.of(listener);
    }

    /** Saves soon. A later change of the same thing takes the place of one that is still waiting. */
    public synchronized void save(String thing, Consumer<Store> change) {
        waiting.put(thing, change);
        schedule(DELAY);
    }

    public synchronized boolean isSaved() {
        return waiting.isEmpty();
    }

    /** Reads on the store's thread, without waiting for the answer. */
    public <T> CompletableFuture<T> readLater(Function<Store, T> query) {
        return CompletableFuture.supplyAsync(() -> query.apply(new Store(database())), thread);
    }

    /** Reads what has been saved. Changes that are still waiting are not in it. */
    public <T> T read(Function<Store, T> query) {
        return await(readLater(query));
    }

    /** Saves all that is waiting, and says whether it could. */
    public boolean flush() {
        await(CompletableFuture.runAsync(this::saveWaiting, thread));
        return isSaved();
    }

    @Override
    public void close() {
        // The window, the main thread and the shutdown hook may each close, and none may return before it is done.
        synchronized (closing) {
            if (!thread.isShutdown()) {
                flush();
                await(CompletableFuture.runAsync(this::disconnect, thread));
                thread.shutdownNow();
            }
        }
    }

    private synchronized void schedule(Duration delay) {
        if (!scheduled && !thread.isShutdown()) {
            scheduled = true;
            CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, thread)
                    .execute(this::saveWaiting);
        }
    }

    private void saveWaiting() {
        Map<String, Consumer<Store>> changes;
        synchronized (this) {
            scheduled = false;
            changes = new LinkedHashMap<>(waiting);
        }
        if (changes.isEmpty()) {
            return;
        }
        try {
            Store store = new Store(database());
            database().transaction(() -> changes.values().forEach(change -> change.accept(store)));
        } catch (StoreException e) {
            // H2 gives up on a file after a failed write, so the next attempt opens it afresh.
            disconnect();
            listener.ifPresent(told -> told.failed(e));
            schedule(RETRY);
            return;
        }
        synchronized (this) {
            changes.forEach(waiting::remove);
        }
        if (isSaved()) {
            listener.ifPresent(Listener::saved);
        }
    }

    private Database database() {
        if (database.isEmpty()) {
            database = Optional.of(Database.open(folder));
        }
        return database.get();
    }

    private void disconnect() {
        try {
            database.ifPresent(Database::close);
        } catch (StoreException e) {
            listener.ifPresent(told -> told.failed(e));
        } finally {
            database = Optional.empty();
        }
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
