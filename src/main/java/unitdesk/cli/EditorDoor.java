package unitdesk.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import unitdesk.exchange.DataFolder;

/** Opens the window. The command line knows it by this alone, so that no command loads JavaFX. */
@FunctionalInterface
public interface EditorDoor {
    /** Runs until the window is closed, and gives the exit status. */
    int open(DataFolder folder, Supplier<LocalDate> today, List<Path> files);
}
