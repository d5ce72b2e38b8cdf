package unitdesk.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static unitdesk.Fixtures.PARSER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.exchange.table.TableFile;
import unitdesk.exchange.table.Target;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Exposure;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

class InputFileTest {
    @TempDir
    Path folder;

    private Path zip(Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("in.zip")))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return folder.resolve("in.zip");
    }

    @Test
    void aZipGivesItsWcstatFileAndPassesOverTheRest() throws IOException {
        Path zip = zip(Map.of(
                "note.txt",
                "Attached.".getBytes(UTF_8),
                "out/units.dat",
                Disk.read(Fixtures.example("contractor.wcstat"))));
        assertThat(Contents.read(zip, PARSER).filings()).containsExactly(Fixtures.exampleFiling("contractor"));
        assertThatThrownBy(() -> Contents.read(zip(Map.of("note.txt", new byte[1])), PARSER))
                .hasMessageContaining("no WCSTAT file");
    }

    @Test
    void aSpreadsheetThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path zip = zip(Map.of("xl/worksheets/sheet1.xml", new byte[(int) Limits.WHOLE_FILE_BYTES + 1]));
        assertThatThrownBy(() -> TableFile.read(zip, Target.LOSSES.fields()))
                .hasMessageContaining("unpacks to more than 32 MB");
    }

    @Test
    void aLineOfAnyLengthAndJsonOfAnyDepthGetAMessage() {
        Disk.write(
                folder.resolve("long"), Fixtures.text(Fixtures.example("contractor.wcstat")) + "x".repeat(3_000_000));
        assertThat(Contents.read(folder.resolve("long"), PARSER)
                        .problems()
                        .get(0)
                        .message())
                .contains("3,000,000 characters");
        Disk.write(folder.resolve("deep"), "[".repeat(100_000));
        assertThatThrownBy(() -> Contents.read(folder.resolve("deep"), PARSER))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nested more than 20 deep");
    }

    @Test
    void aLevelOrACodeMayBeWrittenWithAPoint() {
        Unit unit = UnitFile.read(
                        "{\"level\": 2.0, \"periods\": [{\"mod\": 1.0, \"exposures\": [{\"class\": 953.0}]}]}",
                        Fixtures.PARSER)
                .get(0);
        assertThat(unit.level()).isEqualTo(new ReportLevel(2));
        assertThat(unit.periods()
                        .get(0)
                        .exposures()
                        .get(0)
                        .require(Exposure.CLASS)
                        .digits())
                .isEqualTo("0953");
    }
}
