package unitdesk.month;

import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;

/** One level of one policy of a book. */
@Internal
public record Report(String dossier, ReportLevel level) {}
