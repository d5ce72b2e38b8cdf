package unitdesk.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import unitdesk.exchange.DataFolder;
import unitdesk.store.StoreException;
import unitdesk.ui.desk.Prompts;
import unitdesk.unit.BadInputException;

/** An unexpected exception gets a plain message, and a log entry that has its place in the code and none of its words. */
final class FaultReporter implements Thread.UncaughtExceptionHandler {
    private static final Duration BETWEEN_MESSAGES = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final Prompts prompts;
    private Instant lastTold = Instant.MIN;

    FaultReporter(DataFolder folder, Prompts prompts) {
        this.folder = folder;
        this.prompts = prompts;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable problem) {
        String message = explain(problem, folder);
        // A fault in drawing the window would come again with every frame.
        if (Instant.now().isAfter(lastTold.plus(BETWEEN_MESSAGES))) {
            lastTold = Instant.now();
            Platform.runLater(() -> prompts.tell("Something went wrong", message));
        }
    }

    /** What to tell the user. Anything but bad input or a store's own complaint is also logged. */
    static String explain(Throwable problem, DataFolder folder) {
        Throwable cause =
                problem instanceof CompletionException && problem.getCause() != null ? problem.getCause() : problem;
        if (cause instanceof StoreException || cause instanceof BadInputException) {
            return String.valueOf(cause.getMessage());
        }
        return "UnitDesk met a fault of its own, and the last step may not have been done. What you keyed is kept."
                + log("", cause, folder);
    }

    /** Whatever stops a start is logged, since the Windows launcher has no console. */
    static String explainFailureToStart(Throwable problem, DataFolder folder) {
        if (problem instanceof StoreException || problem instanceof BadInputException) {
            String unused = log("UnitDesk could not start.\n", problem, folder);
        }
        return explain(problem, folder);
    }

    /** Gives a sentence that says where the entry went, or nothing if it could not be written. */
    static String log(String heading, Throwable problem, DataFolder folder) {
        try {
            Files.writeString(
                    folder.log(),
                    Instant.now() + "\n" + heading + trace(problem),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return " The details, which hold none of your data, are in " + folder.log() + ".";
        } catch (IOException e) {
            return "";
        }
    }

    /** An exception's message may quote a claim, so only its class and frames are written. */
    private static String trace(Throwable problem) {
        return Stream.iterate(problem, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .map(one -> one.getClass().getName() + "\n"
                        + Stream.of(one.getStackTrace())
                                .limit(60)
                                .map(frame -> "\tat " + frame + "\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("Caused by "));
    }
}
