package unitdesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.UnitDesk;

class LauncherTest {
    @TempDir
    Path folder;

    /** A toolkit that is not there stands in for libraries that a policy blocks. */
    @Test
    void aWindowThatCannotOpenIsLoggedWithItsCause() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dglass.platform=Missing",
                        "-Djava.awt.headless=true",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        UnitDesk.class.getName(),
                        "--data-dir",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("The window cannot open.", "unitdesk.log");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(Fixtures.text(folder.resolve("unitdesk.log")))
                .contains("The window could not open: ", "Platform.startup");
    }
}
