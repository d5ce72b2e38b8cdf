package unitdesk.build;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.exchange.Disk;
import unitdesk.exchange.OperatingSystem;
import unitdesk.ui.Rehearsal;

/** Makes a module of the jar. It gains what a rehearsal without a display needs, and loses its native libraries. */
final class ModuleJar {
    private static final Path JAR = Path.of("target/unitdesk.jar");
    private static final String SERVICES = "META-INF/services/";

    /** Monocle's toolkit, in which a window needs no display. */
    private static final String HEADLESS = "com.sun.glass.ui.monocle.MonoclePlatformFactory";

    private static final List<String> REQUIRED = List.of(
            "java.desktop",
            "java.logging",
            "java.management",
            "java.naming",
            "java.scripting",
            "java.sql",
            "java.xml",
            "jdk.accessibility",
            "jdk.charsets",
            "jdk.jfr",
            "jdk.unsupported",
            "jdk.zipfs");

    /** Services that a library looks for, though the jar has no provider of them. */
    private static final List<String> ALSO_USED = List.of(
            "java.nio.file.spi.FileSystemProvider",
            "org.apache.commons.compress.archivers.ArchiveStreamProvider",
            "org.apache.commons.compress.compressors.CompressorStreamProvider",
            "org.apache.commons.logging.LogFactory",
            "org.slf4j.Logger");

    private ModuleJar() {}

    /** The native libraries of this system go to the folder {@code natives}. */
    static void write(Jdk jdk, String version, Path module, Path natives, List<Class<?>> probes) throws IOException {
        Files.copy(JAR, module);
        Path source = RuntimeImage.WORK.resolve("module-info.java");
        try (FileSystem jar = FileSystems.newFileSystem(module)) {
            takeOutNatives(jar, natives);
            addHeadlessToolkit(jar);
            for (Class<?> type : Stream.concat(Stream.of(Rehearsal.class), probes.stream())
                    .flatMap(host -> Stream.of(host.getNestMembers()))
                    .toList()) {
                String name = type.getName().replace('.', '/') + ".class";
                copy(locationOf(type).resolve(name), jar.getPath(name));
            }
            Disk.write(source, descriptor(jar));
        }
        jdk.run(
                "javac",
                "-nowarn",
                "--module-version",
                version,
                "--patch-module",
                "unitdesk=" + module,
                "-d",
                RuntimeImage.WORK.toString(),
                source.toString());
        jdk.run(
                "jar",
                "--update",
                "--file",
                module.toString(),
                "-C",
                RuntimeImage.WORK.toString(),
                "module-info.class");
    }

    private static void takeOutNatives(FileSystem jar, Path natives) throws IOException {
        String own = switch (OperatingSystem.current()) {
            case WINDOWS -> ".dll";
            case MAC -> ".dylib";
            case LINUX -> ".so";
        };
        for (String name : Disk.names(jar.getPath("/"))) {
            if (name.endsWith(own)) {
                copy(jar.getPath(name), natives.resolve(name));
            }
            if (name.matches(".*\\.(dll|dylib|so)")) {
                Files.delete(jar.getPath(name));
            }
        }
    }

    private static void addHeadlessToolkit(FileSystem jar) throws IOException {
        try (FileSystem monocle = FileSystems.newFileSystem(
                        locationOf(Class.forName(HEADLESS, false, ModuleJar.class.getClassLoader())));
                Stream<Path> files = Files.walk(monocle.getPath("com"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy(file, jar.getPath(file.toString()));
            }
        } catch (ClassNotFoundException e) {
            throw new IOException("Monocle is not on the class path", e);
        }
    }

    private static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.toAbsolutePath().getParent());
        Files.copy(from, to);
    }

    /** A module must declare the services that a jar only lists. */
    private static String descriptor(FileSystem jar) throws IOException {
        StringBuilder text = new StringBuilder("open module unitdesk {\nexports unitdesk;\n");
        REQUIRED.forEach(module -> text.append("requires %s;\n".formatted(module)));
        ALSO_USED.forEach(service -> text.append("uses %s;\n".formatted(service)));
        for (String service : Disk.names(jar.getPath(SERVICES))) {
            String providers = Files.readAllLines(jar.getPath(SERVICES, service)).stream()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining(", "));
            text.append("uses %1$s;\nprovides %1$s with %2$s;\n".formatted(service, providers));
        }
        return text + "}\n";
    }
}
