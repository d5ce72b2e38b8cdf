package unitdesk.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Java installation, whose tools are run as processes. */
public record Jdk(Path home) {
    public static final Jdk OWN = new Jdk(Path.of(System.getProperty("java.home")));

    /** What the tool printed. Its complaints go to the console, and a failure is thrown. */
    public String run(String tool, String... arguments) throws IOException {
        return run(tool, Map.of(), List.of(arguments));
    }

    public String run(String tool, Map<String, String> variables, List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(variables);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed with status " + process.exitValue() + "\n" + output);
        }
        return output;
    }
}
