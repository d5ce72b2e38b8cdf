package unitdesk.store;

import java.time.Instant;
import unitdesk.unit.ReportLevel;

/**
 * A draft as it once was.
 *
 * @param title the policy number and the insured
 */
public record DraftVersion(String dossier, ReportLevel level, Instant saved, String title) {}
