package unitdesk.exchange;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.concurrent.CancellationException;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** How much UnitDesk takes in. Each is well above real use, and past it a file is refused before it fills the memory. */
public final class Limits {
    /** A unit file, a table, or what a spreadsheet unpacks to: these are read whole. */
    public static final long WHOLE_FILE_BYTES = 32L << 20;
    /** A WCSTAT file, or what a zip unpacks to: these are read as a stream. */
    public static final long STREAMED_BYTES = 1L << 30;

    static final int JSON_DEPTH = 20;
    static final int JSON_TOKENS = 1_000_000;
    static final int UNITS_PER_UNIT_FILE = 5_000;
    public static final int CLAIMS_PER_UNIT = 10_000;
    public static final int ROWS_PER_UNIT = 2_000;

    private Limits() {}

    /** Returns the unit, or refuses it if it has more rows or claims than any real unit. */
    public static Unit within(Unit unit) {
        requireAtMost(unit.losses().size(), CLAIMS_PER_UNIT, "The unit has", "claim");
        requireAtMost(
                unit.periods().stream()
                        .mapToInt(period -> Math.max(1, period.exposures().size()))
                        .sum(),
                ROWS_PER_UNIT,
                "The unit has",
                "exposure row");
        return unit;
    }

    /** Refuses what a table would bring to one unit, before any of it is merged. */
    @Internal
    public static void requireRoomFor(int claims, int rows) {
        if (claims > CLAIMS_PER_UNIT || rows > ROWS_PER_UNIT) {
            throw new BadInputException("The table has too much for one unit, which takes at most "
                    + (claims > 0 ? Shown.count(CLAIMS_PER_UNIT, "claim") : Shown.count(ROWS_PER_UNIT, "exposure row"))
                    + ".");
        }
    }

    static void requireAtMost(int count, int most, String what, String thing) {
        if (count > most) {
            throw new BadInputException(what + " " + Shown.count(count, thing) + ", and UnitDesk takes at most "
                    + Shown.count(most, thing) + ".");
        }
    }

    /** A stream that refuses to go on past so many bytes, and that leaves the stream beneath it open. */
    public static InputStream capped(InputStream in, long most, String what) {
        return new FilterInputStream(in) {
            private long count;

            @Override
            public int read() throws IOException {
                int value = super.read();
                count(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count(Math.max(read, 0));
                return read;
            }

            @Override
            public void close() {}

            private void count(int bytes) {
                count += bytes;
                if (count > most) {
                    throw tooLarge(what, most);
                }
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            }
        };
    }

    public static BadInputException tooLarge(String what, long most) {
        return new BadInputException(what + " more than " + Shown.grouped(BigDecimal.valueOf(most >> 20))
                + " MB, which is the most that UnitDesk reads. Split it into smaller files.");
    }
}
