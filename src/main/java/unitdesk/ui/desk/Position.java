package unitdesk.ui.desk;

import unitdesk.store.Listing;
import unitdesk.unit.ReportLevel;

/** One level of one policy. */
public record Position(String dossier, ReportLevel level) {
    public static Position of(Listing listing) {
        return new Position(listing.dossier(), listing.level());
    }
}
