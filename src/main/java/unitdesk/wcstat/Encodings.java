package unitdesk.wcstat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns bytes into text, whatever an editor or a mail program saved them as. */
public final class Encodings {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    public static String decode(byte[] bytes) {
        StringWriter text = new StringWriter(bytes.length);
        try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Reads UTF-16 or UTF-32, with a byte-order mark or without; and otherwise UTF-8 or Windows-1252. */
    public static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 4);
        byte[] start = in.readNBytes(4);
        String hex = HexFormat.of().formatHex(start);
        int mark = hex.startsWith("efbbbf") ? 3 : 0;
        in.unread(start, mark, start.length - mark);
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (hex.matches("(?!00)..00(?!00)..00")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16LE);
        }
        if (hex.matches("00(?!00)..00(?!00)..")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16BE);
        }
        return new Utf8OrWindows(in);
    }

    /** A stream cannot be tried twice, so each byte that is not UTF-8 is read as Windows-1252. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder utf8 = UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
        private boolean ended;

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended && !bytes.hasRemaining()) {
                    return -1;
                }
                refill();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(into, offset, count);
            return count;
        }

        private void refill() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            chars.clear();
            while (utf8.decode(bytes, chars, ended).isError()) {
                chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
            }
            utf8.reset();
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
