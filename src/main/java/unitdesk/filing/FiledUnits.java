package unitdesk.filing;

import java.util.List;
import unitdesk.reference.Reference;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** A policy's filed pictures as units to read or to go on from, with all that the user keyed for them. */
public record FiledUnits(Dossier dossier, Reference reference) {

    /** The unit that the filings up to a level add up to. It is only a part where the history has a gap. */
    public Unit at(ReportLevel level) {
        return levels().filed(level);
    }

    /** The draft of a later level: every claim as it was last filed or is being corrected, but for reserves that can be revalued. */
    public Unit rolledForwardTo(ReportLevel level) {
        return levels().rolledForwardTo(level);
    }

    /** The levels that the next report may have. One may be skipped only while every claim is closed. */
    public List<ReportLevel> nextLevels() {
        return levels().nextLevels();
    }

    /** The level's draft or, without one, what it will hold once the drafts below it have gone out. */
    public Unit current(ReportLevel level) {
        return levels().current(level);
    }

    PolicyLevels levels() {
        return new PolicyLevels(dossier, reference);
    }
}
