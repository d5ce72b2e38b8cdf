package unitdesk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import unitdesk.cli.Cli;
import unitdesk.cli.ConsoleOutput;
import unitdesk.exchange.DataFolder;
import unitdesk.ui.Launcher;

/** Starts UnitDesk. It does not extend Application, so that JavaFX can run from the class path. */
public final class UnitDesk {
    private UnitDesk() {}

    public static void main(String[] arguments) {
        // A launch from the desktop prints nothing, and is spared the time to ask for a console.
        boolean quiet = arguments.length == 0;
        PrintWriter out = quiet ? new PrintWriter(System.out, false, UTF_8) : ConsoleOutput.out();
        PrintWriter err = quiet ? new PrintWriter(System.err, true, UTF_8) : ConsoleOutput.err();
        System.exit(Cli.run(UnitDesk::openEditor, out, err, arguments));
    }

    /** A method of its own, so that JavaFX is not loaded until it is called. */
    private static int openEditor(DataFolder folder, Supplier<LocalDate> today, List<Path> files) {
        return Launcher.open(folder, today, files);
    }
}
