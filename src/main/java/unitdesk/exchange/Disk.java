package unitdesk.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;

/** Reads, writes and moves whole files, and says in plain words why it could not. */
public final class Disk {
    /** Writes a file's contents. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    public static byte[] read(Path file) {
        try {
            if (Files.size(file) > Limits.WHOLE_FILE_BYTES) {
                throw Limits.tooLarge("The file has", Limits.WHOLE_FILE_BYTES).in(file);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw cannot("read", file, e);
        }
    }

    /** Writes to a temporary file, forces it to disk, and moves it into place. A failure leaves the old file as it was. */
    public static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            try {
                try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                    content.writeTo(out);
                }
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                HeldFiles.retrying(
                        file,
                        () -> Files.move(
                                temporary,
                                target,
                                StandardCopyOption.ATOMIC_MOVE,
                                StandardCopyOption.REPLACE_EXISTING));
            } finally {
                HeldFiles.retrying(temporary, () -> Files.deleteIfExists(temporary));
            }
        } catch (IOException e) {
            throw cannot("written", file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw cannot("made", folder, e);
        }
    }

    /** Never replaces a file. */
    public static void move(Path from, Path to) {
        try {
            Files.createDirectories(to.toAbsolutePath().getParent());
            HeldFiles.retrying(from, () -> Files.move(from, to));
        } catch (IOException e) {
            throw cannot("moved", from, e);
        }
    }

    /** Deletes a file, or a folder with all that is in it, if it is there. */
    public static void delete(Path path) {
        try (Stream<Path> all = Files.exists(path) ? Files.walk(path) : Stream.empty()) {
            for (Path one : all.sorted(Comparator.reverseOrder()).toList()) {
                HeldFiles.retrying(one, () -> Files.delete(one));
            }
        } catch (IOException e) {
            throw cannot("deleted", path, e);
        }
    }

    /** The names in a folder, of which there are none if it cannot be read. */
    @Internal
    public static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    static BadInputException cannot(String verb, Path file, IOException cause) {
        String why;
        if (cause instanceof NoSuchFileException) {
            why = verb.equals("read") ? "there is no such file" : "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            why = "permission is denied";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            why = system.getReason();
        } else {
            why = String.valueOf(cause.getMessage());
        }
        return new BadInputException(file + " cannot be " + verb + ": " + why + ".", cause);
    }
}
