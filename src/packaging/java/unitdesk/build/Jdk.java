package unitdesk.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import unitdesk.exchange.Disk;

/** A Java installation, whose tools are run as processes. */
public record Jdk(Path home) {
    public static final Jdk OWN = new Jdk(Path.of(System.getProperty("java.home")));

    /** The first Java whose cache holds linked classes and lambdas, which are most of the launch. */
    static final int WITH_AOT_CACHE = 25;

    /** The JDK that UNITDESK_JDK names; or else Java 25, if it is installed beside the one that runs the build; or else that one. */
    public static Jdk forApplication() {
        Path installed = OWN.home.endsWith("Contents/Home")
                ? OWN.home.resolve("../../..").normalize()
                : OWN.home.getParent();
        return Optional.ofNullable(System.getenv("UNITDESK_JDK"))
                .map(named -> new Jdk(Path.of(named)))
                .or(() -> Disk.names(installed).stream()
                        .flatMap(name -> Stream.of(
                                installed.resolve(name), installed.resolve(name).resolve("Contents/Home")))
                        .map(Jdk::new)
                        .filter(jdk -> jdk.feature() == WITH_AOT_CACHE
                                && Disk.names(jdk.home.resolve("bin")).stream()
                                        .anyMatch(tool -> tool.startsWith("jpackage")))
                        .findFirst())
                .orElse(OWN);
    }

    /** The major version, or zero for a folder that is no Java. */
    int feature() {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.isRegularFile(release) ? new String(Disk.read(release), UTF_8) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }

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
