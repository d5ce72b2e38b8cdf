package unitdesk.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import unitdesk.unit.BadInputException;

class HeldFilesTest {
    private static final Path FILE = Path.of("audit.csv");

    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        HeldFiles.retrying(FILE, () -> {
            if (tries.incrementAndGet() < 4) {
                throw new AccessDeniedException(FILE.toString());
            }
        });
        assertThat(tries).hasValue(4);
    }

    @Test
    void oneThatStaysHeldIsNamed() {
        assertThatThrownBy(() -> HeldFiles.retrying(FILE, () -> {
                    throw new FileSystemException(
                            FILE.toString(),
                            null,
                            "The process cannot access the file because it is being used by another process");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Close audit.csv in Excel");
    }

    @Test
    void anyOtherFailureIsNotTriedAgain() {
        AtomicInteger tries = new AtomicInteger();
        assertThatThrownBy(() -> HeldFiles.retrying(FILE, () -> {
                    tries.incrementAndGet();
                    throw new NoSuchFileException(FILE.toString());
                }))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(tries).hasValue(1);
    }

    @Test
    void theDataFolderWorksWithWindowsPaths() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            DataFolder folder = new DataFolder(windows.getPath("C:\\Users\\Example Clerk\\AppData\\Local\\UnitDesk"));
            folder.create();
            Disk.write(folder.senderFile(), "first");
            Disk.write(folder.path().resolve("SENDER.JSON"), "second");
            assertThat(Disk.names(folder.path())).singleElement().asString().isEqualToIgnoringCase("sender.json");
            Disk.move(folder.senderFile(), folder.path().resolve("tables/states.csv"));
            assertThat(folder.userFiles()).containsExactly("tables/states.csv");
            assertThat(windows.getPath(folder.path() + "\\tables\\states.csv")).hasContent("second");
            Disk.delete(folder.path());
            assertThat(folder.path()).doesNotExist();
        }
    }
}
