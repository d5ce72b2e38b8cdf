package unitdesk.filing;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import unitdesk.wcstat.WcstatRecord;

/** A filing with its records compressed. They are mostly blanks, so a file of 100,000 reports fits in memory. */
final class PackedFiling {

    private final Filing head;
    private final int count;
    private final byte[] packed;

    PackedFiling(Filing filing) {
        head = new Filing(filing.link(), filing.previousLink(), filing.number(), filing.whole(), List.of());
        count = filing.records().size();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            for (WcstatRecord record : filing.records()) {
                out.writeInt(record.line());
                out.writeUTF(record.text());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        packed = bytes.toByteArray();
    }

    /** The filing without its records. */
    Filing head() {
        return head;
    }

    Filing unpacked() {
        List<WcstatRecord> records = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
            while (records.size() < count) {
                int line = in.readInt();
                records.add(WcstatRecord.of(in.readUTF(), line).orElseThrow());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Filing(head.link(), head.previousLink(), head.number(), head.whole(), records);
    }
}
