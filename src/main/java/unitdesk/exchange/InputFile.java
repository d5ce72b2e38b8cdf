package unitdesk.exchange;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import unitdesk.filing.FilingReader;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Parser;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Encodings;

/** A unit file or a WCSTAT file, told apart by what is in it. */
public final class InputFile {
    /** Takes what a file holds, in order: units from a unit file, or filings and problems from a WCSTAT file. */
    public interface Listener extends FilingReader.Listener {
        void unit(Unit unit);
    }

    private static final int SNIFFED = 4096;

    private InputFile() {}

    public static void read(Path file, Parser parser, Listener listener) {
        try (InputStream in = Files.newInputStream(file)) {
            read(in, parser, listener);
        } catch (IOException e) {
            throw Disk.cannot("read", file, e);
        } catch (BadInputException e) {
            throw e.in(file);
        }
    }

    private static void read(InputStream bytes, Parser parser, Listener listener) throws IOException {
        BufferedReader text = new BufferedReader(Encodings.reader(bytes));
        String start = start(text);
        if (start.isBlank()) {
            throw new BadInputException("The file is empty.");
        }
        if (start.strip().startsWith("{") || start.strip().startsWith("[")) {
            StringWriter json = new StringWriter();
            text.transferTo(json);
            UnitFile.read(json.toString(), parser).forEach(listener::unit);
        } else if (FilingReader.recognizes(start)) {
            FilingReader.read(text, parser, listener);
        } else {
            throw new BadInputException("This is neither a WCSTAT file nor a unit file. It begins "
                    + Shown.quoted(start.strip().lines().findFirst().orElse("")) + ".");
        }
    }

    private static String start(BufferedReader text) throws IOException {
        text.mark(SNIFFED);
        CharBuffer start = CharBuffer.allocate(SNIFFED);
        int read = 0;
        while (start.hasRemaining() && read >= 0) {
            read = text.read(start);
        }
        text.reset();
        return start.flip().toString();
    }
}
