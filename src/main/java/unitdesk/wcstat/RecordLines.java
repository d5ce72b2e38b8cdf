package unitdesk.wcstat;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;

/** The lines of a WCSTAT file, with any kind of line end or none. It holds one line at a time, however long the file. */
public final class RecordLines {
    /**
     * One line that is not blank, without trailing blanks past the record.
     *
     * @param length its whole length; the text of an overlong line stops one character past the record
     */
    public record Line(int number, String text, long length) {}

    private static final char CTRL_Z = 0x1a;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final char[] text = new char[Layout.RECORD_LENGTH + 1];
    private final boolean hasLineEnds;
    private int position;
    private int limit;
    private int number;

    public RecordLines(Reader reader) throws IOException {
        this.reader = reader;
        while (limit < 4 * Layout.RECORD_LENGTH) {
            int count = reader.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                break;
            }
            limit += count;
        }
        // The shortest file has three records, so a first line that long has no ends of its own.
        String first = new String(buffer, 0, limit).strip().lines().findFirst().orElse("");
        hasLineEnds = first.length() <= 2 * Layout.RECORD_LENGTH;
    }

    public Optional<Line> next() throws IOException {
        while (peek() >= 0) {
            number++;
            long length = 0;
            long filled = 0;
            while (hasLineEnds || length < Layout.RECORD_LENGTH) {
                int next = peek();
                if (next < 0 || next == '\r' || next == '\n') {
                    break;
                }
                position++;
                boolean blank = next == ' ' || next == 0 || next == CTRL_Z;
                if (length < text.length) {
                    text[(int) length] = blank ? ' ' : (char) next;
                }
                length++;
                filled = blank ? filled : length;
            }
            skip('\r');
            skip('\n');
            long kept = Math.max(filled, Math.min(length, Layout.RECORD_LENGTH));
            String line = new String(text, 0, (int) Math.min(kept, text.length));
            if (filled > text.length || !line.isBlank()) {
                return Optional.of(new Line(number, line, kept));
            }
        }
        return Optional.empty();
    }

    /** The bytes of a file: 250 characters a record, and CR LF after each, on every platform. */
    public static byte[] toBytes(List<WcstatRecord> records) {
        StringBuilder file = new StringBuilder();
        records.forEach(record -> file.append(record.text()).append("\r\n"));
        // Our own records are ASCII. A previous record repeats another system's, one byte to a character.
        return file.toString().replaceAll("[\\p{Cntrl}&&[^\r\n]]", " ").getBytes(Encodings.WINDOWS);
    }

    private void skip(char expected) throws IOException {
        if (peek() == expected) {
            position++;
        }
    }

    private int peek() throws IOException {
        if (position >= limit) {
            position = 0;
            limit = Math.max(reader.read(buffer), 0);
        }
        return position < limit ? buffer[position] : -1;
    }
}
