package unitdesk.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import unitdesk.exchange.Disk;
import unitdesk.exchange.OperatingSystem;

/** Builds the self-contained application in target/application from the jar, and its installer. */
public final class ApplicationBuild {
    private static final Path OUT = Path.of("target/application");

    private ApplicationBuild() {}

    public static void main(String[] arguments) throws IOException {
        String version = arguments[0];
        Jdk jdk = Jdk.forApplication();
        System.out.println("Building on Java " + jdk.feature() + " in " + jdk.home());
        RuntimeImage runtime = RuntimeImage.build(jdk, version, List.of());
        LibraryTrial.run(runtime);
        Disk.delete(OUT);
        Path input = manual();
        List<String> options = new ArrayList<>(runtime.options());
        runtime.cache().ifPresent(cache -> {
            Disk.move(cache, input.resolve(cache.getFileName()));
            options.add("-XX:AOTCache=$APPDIR/" + cache.getFileName());
        });
        jdk.run(
                "jpackage",
                "@src/packaging/image.args",
                "@src/packaging/" + OperatingSystem.current().name().toLowerCase(Locale.ROOT) + ".args",
                "--app-version",
                version,
                "--runtime-image",
                runtime.java().home().toString(),
                "--input",
                input.toString(),
                "--java-options",
                String.join(" ", options));
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            jdk.run("jpackage", "@src/packaging/installer.args", "@src/packaging/deb.args", "--app-version", version);
        } else if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            jdk.run("jpackage", "@src/packaging/installer.args", "@src/packaging/msi.args", "--app-version", version);
        }
    }

    private static Path manual() throws IOException {
        Path folder = RuntimeImage.WORK.resolve("manual");
        Disk.makeFolder(folder);
        for (String name : List.of("README.md", "docs", "samples")) {
            try (Stream<Path> files = Files.walk(Path.of(name))) {
                for (Path file : files.toList()) {
                    Files.copy(file, folder.resolve(file));
                }
            }
        }
        return folder;
    }
}
