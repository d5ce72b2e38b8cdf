package unitdesk.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import unitdesk.filing.Sender;
import unitdesk.unit.Parser;

/** The folder that holds the user's drafts, sender details and code tables. */
public record DataFolder(Path path) {
    private static final Pattern OWN =
            Pattern.compile("unitdesk\\..*|sender\\.json|tables|backups|set-aside|restoring|\\..*\\.tmp|\\.DS_Store");
    /** The folder that was asked for, or else the one that UNITDESK_HOME names, or else the platform's usual one. */
    public static DataFolder locate(Optional<Path> asked) {
        return new DataFolder(asked.or(() -> variable("UNITDESK_HOME"))
                .orElseGet(DataFolder::usual)
                .toAbsolutePath());
    }

    private static Path usual() {
        Path home = Path.of(System.getProperty("user.home"));
        return switch (OperatingSystem.current()) {
            case WINDOWS -> variable("LOCALAPPDATA").orElse(home).resolve("UnitDesk");
            case MAC -> home.resolve("Library/Application Support/UnitDesk");
            case LINUX ->
                variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("unitdesk");
        };
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /** Makes the folder if need be. It holds claims, so it is its owner's alone, unless it holds other things too. */
    public void create() {
        Disk.makeFolder(path);
        try {
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")
                    && Files.isWritable(path)
                    && Disk.names(path).stream().allMatch(OWN.asMatchPredicate())) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        } catch (IOException e) {
            throw Disk.cannot("made private", path, e);
        }
    }

    public Path backups() {
        return path.resolve("backups");
    }

    /** Where the contents go that a backup has replaced. */
    public Path setAside() {
        return path.resolve("set-aside");
    }

    /** Where a backup is unpacked before it is put in place. */
    public Path restoring() {
        return path.resolve("restoring");
    }

    public Path log() {
        return path.resolve("unitdesk.log");
    }

    /** The user's data that is not in the database, by its path within the folder. */
    public List<String> userFiles() {
        return Stream.concat(
                        Disk.names(path).stream(),
                        Disk.names(path.resolve("tables")).stream().map(name -> "tables/" + name))
                .filter(DataFolder::isUserFile)
                .sorted()
                .toList();
    }

    public static boolean isUserFile(String name) {
        return name.matches("sender\\.json|tables/[\\w.-]+\\.csv(\\.origin)?");
    }

    /** The sender is a file of its own, since commands never open the database. */
    public Path senderFile() {
        return path.resolve("sender.json");
    }

    public Optional<Sender> sender(Parser parser) {
        return Files.exists(senderFile()) ? Optional.of(sender(senderFile(), parser)) : Optional.empty();
    }

    public static Sender sender(Path file, Parser parser) {
        return Json.readFile(file, tree -> new Sender(ValuesJson.read(tree, Sender.FORM, parser)));
    }

    public void save(Sender sender) {
        Disk.write(senderFile(), Json.write(ValuesJson.write(sender.values().settled())));
    }

    public UserTables tables() {
        return new UserTables(path.resolve("tables"));
    }
}
