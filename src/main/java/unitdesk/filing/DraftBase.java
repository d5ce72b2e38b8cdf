package unitdesk.filing;

import java.util.List;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;

/**
 * What a draft was drafted from. The user's changes are all that the draft differs from it in.
 *
 * @param conflicts where filings that came since have changed the same thing as the user
 * @param returned whether a rejection brought the draft back, so that it holds all that its level's rejected filings sent
 */
@Internal
public record DraftBase(Unit unit, List<Conflict> conflicts, boolean returned) {
    public DraftBase {
        conflicts = List.copyOf(conflicts);
    }

    public DraftBase(Unit unit) {
        this(unit, List.of(), false);
    }
}
