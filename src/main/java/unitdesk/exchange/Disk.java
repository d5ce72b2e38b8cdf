package unitdesk.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import unitdesk.unit.BadInputException;

/** Reads and writes whole files, and says in plain words why it could not. */
public final class Disk {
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
    public static void write(Path file, byte[] bytes) {
        Path target = file.toAbsolutePath();
        Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            try {
                try (FileChannel channel =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    ByteBuffer buffer = ByteBuffer.wrap(bytes);
                    while (buffer.hasRemaining()) {
                        channel.write(buffer);
                    }
                    channel.force(true);
                }
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw cannot("written", file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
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
