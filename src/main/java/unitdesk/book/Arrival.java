package unitdesk.book;

import java.util.List;
import java.util.stream.IntStream;
import unitdesk.exchange.Contents;
import unitdesk.filing.Envelope;
import unitdesk.filing.Filing;
import unitdesk.unit.Internal;

/** A filing as it comes in a file. */
@Internal
public record Arrival(Filing filing, String file, Envelope envelope) {
    public static List<Arrival> of(Contents contents) {
        return IntStream.range(0, contents.filings().size())
                .mapToObj(at -> new Arrival(
                        contents.filings().get(at),
                        contents.name(),
                        contents.envelopes().get(at)))
                .toList();
    }

    /** "Policy WC1, report 1-1-E". */
    public String name() {
        return "Policy " + filing.link().policyNumber() + ", report " + filing.label();
    }
}
