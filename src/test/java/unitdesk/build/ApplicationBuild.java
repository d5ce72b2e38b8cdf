package unitdesk.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import unitdesk.exchange.Disk;

/**
 * Builds the self-contained application in target/application, from the jar.
 *
 * <p>The jar is linked into the runtime as one module. Java 17 ties a class-data archive to the path of any jar, but not
 * to that of the runtime, so this is what lets the application start quickly wherever it is put.
 */
public final class ApplicationBuild {
    private static final Path WORK = Path.of("target/packaging");

    /** The application's own Java, which has UnitDesk in it. */
    public static final Path RUNTIME = WORK.resolve("runtime");

    /**
     * The first two keep the memory small. The rest are ten times Java's own, so that the optimizing compiler does not take a
     * core during the launch. Without that compiler, typing in a large unit is too slow.
     */
    public static final List<String> JAVA_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xmn64m",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000");

    private static final Path JAR = Path.of("target/unitdesk.jar");
    private static final String SERVICES = "META-INF/services/";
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

    private ApplicationBuild() {}

    public static void main(String[] arguments) throws IOException {
        String version = arguments[0];
        String system = System.getProperty("os.name");
        String platform = system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "mac" : "linux";
        tryLibraries(runtime(version));
        Disk.delete(Path.of("target/application"));
        Jdk.OWN.run(
                "jpackage",
                "@src/packaging/image.args",
                "@src/packaging/" + platform + ".args",
                "--app-version",
                version,
                "--runtime-image",
                RUNTIME.toString(),
                "--input",
                manual().toString(),
                "--java-options",
                String.join(" ", JAVA_OPTIONS));
        if (platform.equals("linux")) {
            Jdk.OWN.run("jpackage", "@src/packaging/deb.args", "--app-version", version);
        }
    }

    public static Jdk runtime(String version) throws IOException {
        Disk.delete(WORK);
        Disk.makeFolder(WORK);
        Jdk.OWN.run(
                "jlink",
                "--module-path",
                module(version).toString(),
                "--add-modules",
                "unitdesk",
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME.toString());
        Path classes = WORK.resolve("classes.txt");
        Jdk.OWN.run(
                "java",
                "-XX:DumpLoadedClassList=" + classes,
                "-cp",
                System.getProperty("java.class.path"),
                "unitdesk.ui.Rehearsal",
                WORK.resolve("data").toString());
        Jdk runtime = new Jdk(RUNTIME);
        runtime.run("java", "-Xshare:dump", "-XX:SharedClassListFile=" + classes);
        return runtime;
    }

    /** The tests run from the class path, and a library may find its resources and services otherwise in a module. */
    private static void tryLibraries(Jdk runtime) throws IOException {
        Path audit = WORK.resolve("audit.xlsx");
        Disk.write(audit, out -> {
            try (Workbook book = new Workbook(out, "UnitDesk", null)) {
                Worksheet sheet = book.newWorksheet("Audit");
                sheet.value(0, 0, "Class");
                sheet.value(0, 1, "Payroll");
                sheet.value(1, 0, "0653");
                sheet.value(1, 1, 50_000);
            }
        });
        Path old = WORK.resolve("audit.xls");
        Disk.write(old, out -> {
            try (HSSFWorkbook book = new HSSFWorkbook()) {
                HSSFSheet sheet = book.createSheet();
                sheet.createRow(0).createCell(0).setCellValue("Class");
                sheet.createRow(1).createCell(0).setCellValue(653);
                HSSFCellStyle padded = book.createCellStyle();
                padded.setDataFormat(book.createDataFormat().getFormat("#0000"));
                sheet.getRow(1).getCell(0).setCellStyle(padded);
                book.write(out);
            }
        });
        String unit = WORK.resolve("unit.json").toString();
        for (List<String> call : List.of(
                List.of("convert", "samples/contractor.json", "--exposures", audit.toString(), "-o", unit),
                List.of(
                        "convert",
                        "samples/contractor.json",
                        "--exposures",
                        old.toString(),
                        "-o",
                        WORK.resolve("other.json").toString()),
                List.of(
                        "convert",
                        "samples/contractor.json",
                        "--losses",
                        "src/test/resources/tables/html-as.xls",
                        "-o",
                        WORK.resolve("other.json").toString()),
                List.of("print", unit, "-o", WORK.resolve("unit.pdf").toString()))) {
            runtime.run(
                    "java",
                    Map.of("UNITDESK_HOME", WORK.resolve("data").toString()),
                    Stream.concat(Stream.of("-m", "unitdesk/unitdesk.UnitDesk"), call.stream())
                            .toList());
        }
    }

    private static Path module(String version) throws IOException {
        Path module = Files.copy(JAR, WORK.resolve("unitdesk.jar"));
        Path source = WORK.resolve("module-info.java");
        Disk.write(source, descriptor());
        Jdk.OWN.run(
                "javac",
                "-nowarn",
                "--module-version",
                version,
                "--patch-module",
                "unitdesk=" + JAR,
                "-d",
                WORK.toString(),
                source.toString());
        Jdk.OWN.run("jar", "--update", "--file", module.toString(), "-C", WORK.toString(), "module-info.class");
        return module;
    }

    /** A module must declare the services that a jar only lists. */
    private static String descriptor() throws IOException {
        StringBuilder text = new StringBuilder("open module unitdesk {\nexports unitdesk;\n");
        REQUIRED.forEach(module -> text.append("requires %s;\n".formatted(module)));
        ALSO_USED.forEach(service -> text.append("uses %s;\n".formatted(service)));
        try (FileSystem jar = FileSystems.newFileSystem(JAR);
                Stream<Path> services = Files.list(jar.getPath(SERVICES))) {
            for (Path service : services.toList()) {
                String providers = Files.readAllLines(service).stream()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining(", "));
                text.append("uses %1$s;\nprovides %1$s with %2$s;\n".formatted(service.getFileName(), providers));
            }
        }
        return text + "}\n";
    }

    private static Path manual() throws IOException {
        Path folder = WORK.resolve("manual");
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
