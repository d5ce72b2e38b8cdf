package unitdesk.exchange;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;

/** On Windows a file cannot be renamed, replaced or deleted while another program has it open, as a virus scanner does for a moment. */
@Internal
public final class HeldFiles {
    /** A rename or a deletion. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    /** The pauses double from the first, and come to a little over a second. */
    private static final long FIRST_PAUSE_MILLIS = 10;

    private static final int RETRIES = 7;

    private HeldFiles() {}

    /** Tries again for a moment, and then says which file to close. Any other failure is passed on at once. */
    public static void retrying(Path file, Step step) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                step.run();
                return;
            } catch (FileSystemException e) {
                if (!mayBeHeld(e)) {
                    throw e;
                }
                if (retry == RETRIES) {
                    throw new BadInputException(
                            file + " is open in another program, or is read-only. Close " + file.getFileName()
                                    + " in Excel or wherever it is open, and try again."
                                    + (e.getReason() == null
                                            ? ""
                                            : " The system says: "
                                                    + e.getReason().strip()),
                            e);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << retry));
            }
        }
    }

    /** Java gives a sharing violation no class of its own, and its words are in the user's language. */
    private static boolean mayBeHeld(FileSystemException problem) {
        return problem instanceof AccessDeniedException || problem.getClass() == FileSystemException.class;
    }
}
