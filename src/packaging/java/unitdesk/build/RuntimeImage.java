package unitdesk.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.exchange.Disk;
import unitdesk.exchange.OperatingSystem;
import unitdesk.ui.Rehearsal;

/**
 * The application's own Java, with the jar linked in as one module. A cache of classes is tied to the path of any jar, but
 * not to that of the runtime, so this is what lets the application start quickly wherever it is put.
 *
 * @param options the Java options that it is started with
 * @param cache the ahead-of-time cache of Java 25. An older Java has a class-data archive inside the runtime
 */
public record RuntimeImage(Jdk java, List<String> options, Optional<Path> cache) {
    static final Path WORK = Path.of("target/packaging");

    /**
     * The first two keep the memory small. The rest are ten times Java's own, so that the optimizing compiler does not take a
     * core during the launch. Without that compiler, typing in a large unit is too slow.
     */
    private static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xmn16m",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000");

    /**
     * JavaFX loads native libraries and uses Unsafe, and Java 25 warns of both unless they are allowed. The delay keeps profiling out
     * of the launch. Its serial collector lets the heap grow to the limit before it clears old objects, so the limit is set.
     */
    private static final List<String> OPTIONS_OF_25 = List.of(
            "--enable-native-access=unitdesk",
            "--sun-misc-unsafe-memory-access=allow",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:Tier2ProfileDelayFactor=1000",
            "-Xmx2g");

    /**
     * The cache tells Java how each method was compiled in the rehearsal. At this level the launch gets quick code that gathers no
     * profile, and what stays busy afterwards is still optimized. Level 1 would start a little sooner, and never optimize it.
     */
    private static final String TRAINING = "-XX:TieredStopAtLevel=2";

    /** {@code probes} are classes of a benchmark, which have to be in the module to start as the application does. */
    public static RuntimeImage build(Jdk jdk, String version, List<Class<?>> probes) throws IOException {
        Disk.delete(WORK);
        Disk.makeFolder(WORK);
        Path module = WORK.resolve("unitdesk.jar");
        Path natives = WORK.resolve("natives");
        ModuleJar.write(jdk, version, module, natives, probes);
        Path home = WORK.resolve("runtime");
        jdk.run(
                "jlink",
                "--module-path",
                module.toString(),
                "--add-modules",
                "unitdesk",
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                home.toString());
        // JavaFX looks here first. From a jar it would unpack them into the user's folder, which company policies
        // block.
        Path libraries = home.resolve(OperatingSystem.current() == OperatingSystem.WINDOWS ? "bin/javafx" : "lib");
        Disk.names(natives).forEach(name -> Disk.move(natives.resolve(name), libraries.resolve(name)));

        Jdk runtime = new Jdk(home);
        if (jdk.feature() < Jdk.WITH_AOT_CACHE) {
            Path classes = WORK.resolve("classes.txt");
            RuntimeImage image = new RuntimeImage(runtime, JAVA_OPTIONS, Optional.empty());
            image.rehearse("-XX:DumpLoadedClassList=" + classes);
            runtime.run("java", "-Xshare:dump", "-XX:SharedClassListFile=" + classes);
            return image;
        }
        List<String> options =
                Stream.concat(JAVA_OPTIONS.stream(), OPTIONS_OF_25.stream()).toList();
        Path cache = WORK.resolve("unitdesk.aot");
        new RuntimeImage(runtime, options, Optional.empty()).rehearse(TRAINING, "-XX:AOTCacheOutput=" + cache);
        return new RuntimeImage(runtime, options, Optional.of(cache));
    }

    private void rehearse(String... recording) throws IOException {
        run(Map.of(), List.of(recording), Rehearsal.class, WORK.resolve("data").toString());
    }

    /** Runs a class of the module with the application's options, and gives what it printed. */
    public String run(Map<String, String> variables, List<String> more, Class<?> main, String... arguments)
            throws IOException {
        return java.run(
                "java",
                variables,
                Stream.of(
                                options.stream(),
                                cache.map(file -> "-XX:AOTCache=" + file).stream(),
                                more.stream(),
                                Stream.of("-m", "unitdesk/" + main.getName()),
                                Stream.of(arguments))
                        .flatMap(some -> some)
                        .toList());
    }
}
