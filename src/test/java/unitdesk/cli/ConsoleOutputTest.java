package unitdesk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ConsoleOutputTest {
    @Test
    void codePage437GetsItsOwnBytesAndPlainSpellingsOfWhatItLacks() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = new ConsoleOutput(bytes, Charset.forName("IBM437"))) {
            console.write("é 3 × 4 → Š…");
        }
        assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).isEqualTo((char) 0x82 + " 3 x 4 -> S...");
    }
}
