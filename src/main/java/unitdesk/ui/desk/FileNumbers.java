package unitdesk.ui.desk;

import java.time.LocalDate;
import java.util.stream.Stream;
import unitdesk.filing.Transmission;
import unitdesk.store.ExportedFile;
import unitdesk.unit.Internal;

/** Numbers the files of a day, so that no two have the same version identifier. */
@Internal
public record FileNumbers(Settings settings, Library library) {
    private static final String LAST_SEEN = "last-file-added";

    /** The number of today's next file. */
    public int next() {
        return 1
                + Stream.concat(
                                library.exportedFiles().stream().map(ExportedFile::version),
                                settings.text(LAST_SEEN).stream())
                        .mapToInt(this::ofToday)
                        .max()
                        .orElse(0);
    }

    /** A file that is added to the history has used up its number. After a restore, the log no longer knows it. */
    void passOver(String version) {
        if (ofToday(version) > ofToday(settings.text(LAST_SEEN).orElse(""))) {
            settings.setText(LAST_SEEN, version);
        }
    }

    private int ofToday(String version) {
        LocalDate today = settings.reference().today();
        String day = Transmission.versionPrefix(today);
        return version.matches(day + "\\d{2}") ? Integer.parseInt(version.substring(day.length())) : 0;
    }
}
