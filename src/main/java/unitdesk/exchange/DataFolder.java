package unitdesk.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import unitdesk.filing.Sender;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Parser;
import unitdesk.wcstat.Encodings;

/** The folder that holds the user's drafts, sender details and code tables. */
public record DataFolder(Path path) {
    /** The folder that was asked for, or else the one that UNITDESK_HOME names, or else the platform's usual one. */
    public static DataFolder locate(Optional<Path> asked) {
        return new DataFolder(asked.or(() -> variable("UNITDESK_HOME"))
                .orElseGet(DataFolder::usual)
                .toAbsolutePath());
    }

    private static Path usual() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return variable("LOCALAPPDATA").orElse(home).resolve("UnitDesk");
        }
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/UnitDesk");
        }
        return variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("unitdesk");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /** Makes the folder if it is not there. It holds claims, so a new one is readable by its owner alone. */
    public void create() {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException e) {
            throw Disk.cannot("made", path, e);
        }
    }

    /** The sender is a file of its own, since commands never open the database. */
    public Path senderFile() {
        return path.resolve("sender.json");
    }

    public Optional<Sender> sender(Parser parser) {
        return Files.exists(senderFile()) ? Optional.of(sender(senderFile(), parser)) : Optional.empty();
    }

    public static Sender sender(Path file, Parser parser) {
        String text = Encodings.decode(Disk.read(file));
        try {
            return new Sender(ValuesJson.read(Json.read(text), Sender.FORM, parser));
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    public void save(Sender sender) {
        Disk.write(senderFile(), Json.write(ValuesJson.write(sender.values().settled())));
    }

    public UserTables tables() {
        return new UserTables(path.resolve("tables"));
    }
}
