package unitdesk.store;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Collectors;
import unitdesk.filing.Transmission;

/**
 * A line of the log of exported files.
 *
 * @param contents the reports in it, in words
 */
public record ExportedFile(
        String id, LocalDate date, String version, Transmission.Type type, String path, String contents) {
    public static ExportedFile of(Transmission transmission, Path file) {
        return new ExportedFile(
                UUID.randomUUID().toString(),
                transmission.date(),
                transmission.version(),
                transmission.type(),
                file.toAbsolutePath().toString(),
                transmission.filings().stream()
                        .map(filing -> filing.link().policyNumber() + " " + filing.label())
                        .collect(Collectors.joining(", ")));
    }

    /** The file's name without its folder, on whichever platform it was written. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
