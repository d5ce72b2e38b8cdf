package unitdesk.filing;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Parser;
import unitdesk.wcstat.WcstatRecord;

/**
 * What a file's transmittal record says of the reports in it.
 *
 * @param version the file's version identifier, or empty
 * @param replaces for a resubmission, the version identifier of the file whose place it takes
 */
@Internal
public record Envelope(Transmission.Type type, String version, String replaces, Optional<LocalDate> date) {
    /** For reports that came without a transmittal record. */
    public static final Envelope NONE = new Envelope(Transmission.Type.STANDARD, "", "", Optional.empty());

    public static Envelope read(WcstatRecord transmittal, Parser parser) {
        return new Envelope(
                Transmission.Type.of(transmittal.get("submissionType")),
                transmittal.get("version"),
                transmittal.get("replaces"),
                Header.BLANK
                        .withText(Header.EFFECTIVE, transmittal.get("processed"), parser)
                        .get(Header.EFFECTIVE));
    }

    public boolean isTest() {
        return type == Transmission.Type.TEST;
    }

    public boolean isResubmission() {
        return type == Transmission.Type.RESUBMISSION && !replaces.isEmpty();
    }
}
