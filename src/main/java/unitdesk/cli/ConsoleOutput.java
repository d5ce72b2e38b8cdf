package unitdesk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import unitdesk.unit.Internal;

/** Standard output and error. A file or a pipe gets UTF-8, and a console gets its own code page. */
@Internal
public final class ConsoleOutput extends FilterWriter {
    private static final Map<Character, String> PLAIN = Map.of(
            '×', "x", '→', "->", '≠', "<>", '…', "...", '·', "-", '±', "+/-", '’', "'", '“', "\"", '”', "\"", '–', "-");

    private final CharsetEncoder encoder;

    ConsoleOutput(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    public static PrintWriter out() {
        return writer(System.out, "sun.stdout.encoding", false);
    }

    public static PrintWriter err() {
        return writer(System.err, "sun.stderr.encoding", true);
    }

    /** Java 17 sets the property for a stream that goes to a console. Later versions tell only that there is one. */
    private static PrintWriter writer(OutputStream stream, String property, boolean flushEachLine) {
        Charset charset = Optional.ofNullable(System.getProperty(property))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .or(() -> Optional.ofNullable(System.console()).map(Console::charset))
                .orElse(UTF_8);
        return charset.equals(UTF_8)
                ? new PrintWriter(stream, flushEachLine, UTF_8)
                : new PrintWriter(new ConsoleOutput(stream, charset), flushEachLine);
    }

    /** A character that the code page lacks is spelled plainly, or loses its accent. */
    @Override
    public void write(int code) throws IOException {
        char character = (char) code;
        if (encoder.canEncode(character)) {
            out.write(character);
        } else {
            out.write(PLAIN.getOrDefault(
                    character,
                    Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                            .replaceAll("\\p{M}", "")));
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        write(new String(text, start, length), 0, length);
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        for (int at = start; at < start + length; at++) {
            write(text.charAt(at));
        }
    }
}
