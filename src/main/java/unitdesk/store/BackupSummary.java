package unitdesk.store;

import java.nio.file.Path;
import java.time.LocalDateTime;
import unitdesk.unit.Shown;

/** What a backup file says of itself. */
public record BackupSummary(Path file, LocalDateTime made, int drafts, int filings) {
    public static BackupSummary of(Path file) {
        return BackupFile.describe(file);
    }

    /** "12/20/2026 14:05, with 3 drafts and 12 filings". */
    public String inWords() {
        return Shown.time(made) + ", with " + Shown.count(drafts, "draft") + " and " + Shown.count(filings, "filing");
    }
}
