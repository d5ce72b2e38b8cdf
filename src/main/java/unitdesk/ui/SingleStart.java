package unitdesk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.unit.BadInputException;

/**
 * Keeps a data folder to one editor. The first start locks a file there. A later one leaves a note with the files that it
 * was to open, and ends once the first has taken it.
 */
final class SingleStart implements AutoCloseable {
    /** What came of a start. */
    enum Outcome {
        FIRST,
        HANDED_OVER,
        UNANSWERED
    }

    private static final String NOTE_PREFIX = "unitdesk.open-";
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(300);

    private final DataFolder folder;
    private Optional<FileChannel> lock = Optional.empty();
    private final Set<Path> offered = new HashSet<>();
    private volatile boolean closed;

    SingleStart(DataFolder folder) {
        this.folder = folder;
    }

    /** The first editor may itself be starting, or closing, so a note waits for a while. */
    Outcome claim(List<Path> files, Duration patience) {
        if (tryLock()) {
            // A note that is here already is of a start that gave up, or that has yet to see the lock taken and will
            // wait.
            notes().stream()
                    .filter(note -> System.currentTimeMillis() - note.toFile().lastModified() > patience.toMillis())
                    .forEach(Disk::delete);
            return Outcome.FIRST;
        }
        Path note = folder.path().resolve(NOTE_PREFIX + UUID.randomUUID());
        Disk.write(
                note,
                files.stream().map(file -> file.toAbsolutePath().toUri() + "\n").collect(Collectors.joining()));
        for (long waited = 0; waited < patience.toMillis(); waited += BETWEEN_LOOKS.toMillis()) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            if (!Files.exists(note)) {
                return Outcome.HANDED_OVER;
            }
            if (tryLock()) {
                Disk.delete(note);
                return Outcome.FIRST;
            }
        }
        Disk.delete(note);
        return Outcome.UNANSWERED;
    }

    /** A folder that cannot be locked, such as a read-only one, is left to the database to complain of. */
    private boolean tryLock() {
        try {
            folder.create();
            FileChannel channel = FileChannel.open(
                    folder.path().resolve("unitdesk.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = Optional.of(channel);
            if (channel.tryLock() != null) {
                return true;
            }
        } catch (OverlappingFileLockException e) {
            // This very process has the folder open.
        } catch (IOException | BadInputException e) {
            return true;
        }
        unlock();
        return false;
    }

    /** Offers each note's files on a thread of its own, until they are taken. Polling works alike on every system and drive. */
    void serve(Predicate<List<Path>> take) {
        Thread server = new Thread(
                () -> {
                    while (!closed) {
                        LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                        notes().forEach(note -> offer(note, take));
                    }
                },
                "later starts");
        server.setDaemon(true);
        server.start();
    }

    private void offer(Path note, Predicate<List<Path>> take) {
        try {
            List<Path> files = new String(Disk.read(note), UTF_8)
                    .lines()
                    .map(line -> Path.of(URI.create(line)))
                    .toList();
            if (!closed && offered.add(note) && !take.test(files)) {
                offered.remove(note);
            } else if (offered.contains(note)) {
                Disk.delete(note);
            }
        } catch (BadInputException | IllegalArgumentException e) {
            // Its sender has withdrawn it, or will on giving up, and then tells the user.
        }
    }

    private List<Path> notes() {
        return Disk.names(folder.path()).stream()
                .filter(name -> name.startsWith(NOTE_PREFIX))
                .map(folder.path()::resolve)
                .toList();
    }

    /** No more notes are taken, so a start that comes while the data is being closed waits and becomes the first. */
    void stopServing() {
        closed = true;
    }

    @Override
    public void close() {
        stopServing();
        unlock();
    }

    private void unlock() {
        try {
            if (lock.isPresent()) {
                lock.get().close();
            }
        } catch (IOException e) {
            // The lock ends with the process in any case.
        }
        lock = Optional.empty();
    }
}
