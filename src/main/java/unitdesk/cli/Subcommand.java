package unitdesk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;
import unitdesk.unit.BadInputException;

/** What every command has: the call that it is part of. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Cli cli;

    final Cli cli() {
        return Objects.requireNonNull(cli);
    }

    /** Refuses to write over a file that the command reads. */
    static void requireOther(Path output, Stream<Path> inputs) {
        inputs.forEach(input -> {
            try {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new BadInputException(output + " is also read by this command. Name another file to write.");
                }
            } catch (IOException e) {
                throw new BadInputException(output + " cannot be examined: " + e.getMessage(), e);
            }
        });
    }
}
