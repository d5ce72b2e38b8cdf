package unitdesk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.Picture;
import unitdesk.filing.Revision;
import unitdesk.filing.Totals;
import unitdesk.unit.Internal;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/**
 * How a filing follows those that were sent before it.
 *
 * @param reached whether they lead up to it without a gap; if not, nothing more can be said
 * @param mismatches what it claims was filed, and was not
 * @param doubts what else the bureau would refuse it for at this point
 */
@Internal
public record Fit(boolean reached, List<String> mismatches, List<String> doubts) {
    public static Fit of(Filing filing, History before) {
        if (filing.whole()) {
            return new Fit(true, List.of(), List.of());
        }
        if (before.missing(filing.level()).isPresent()
                || !filing.number().equals(before.next(filing.level()))
                || before.with(filing).missing(filing.level()).isPresent()) {
            return new Fit(false, List.of(), List.of());
        }
        Picture standing = before.partialPicture(filing.level());
        List<String> mismatches = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        Filing last = before.inOrder().stream()
                .filter(other -> other.level().compareTo(filing.level()) <= 0)
                .reduce((one, later) -> later)
                .orElseThrow();
        Link named = filing.previousLink().orElse(filing.link());
        if (!named.equals(last.link())) {
            (filing.number().isCorrection() ? mismatches : doubts)
                    .add("It names the link data " + named + ", and the policy stands under " + last.link() + ".");
        }
        if (filing.level().number() > last.level().number() + 1
                && standing.losses().stream().anyMatch(Picture::isOpenClaim)) {
            doubts.add("A level is skipped while a claim is open.");
        }
        for (RecordType type : List.of(RecordType.EXPOSURE, RecordType.LOSS)) {
            Map<String, List<WcstatRecord>> left = Revision.byIdentity(standing.records(type));
            filing.previous(type)
                    .forEach(previous -> RecordChecks.mismatch(previous, Revision.take(previous, left), true)
                            .ifPresent(mismatches::add));
            if (type == RecordType.LOSS) {
                doubts.addAll(doubts(filing, left));
            }
        }
        return new Fit(true, mismatches, doubts);
    }

    private static List<String> doubts(Filing filing, Map<String, List<WcstatRecord>> left) {
        List<String> doubts = new ArrayList<>();
        List<WcstatRecord> held = new ArrayList<>(filing.revised(RecordType.LOSS));
        for (WcstatRecord revised : held) {
            Revision.take(revised, left)
                    .ifPresent(found -> doubts.add("Claim " + Revision.identity(found) + " is there already."));
        }
        for (WcstatRecord untouched :
                left.values().stream().flatMap(List::stream).toList()) {
            held.add(untouched);
            if (!filing.number().isCorrection() && Picture.isOpenClaim(untouched)) {
                doubts.add("The open claim " + Revision.identity(untouched) + " is missing.");
            }
        }
        for (String key : filing.states(Totals.Group.LOSS) ? Totals.Group.LOSS.keys() : List.<String>of()) {
            long sum = held.stream()
                    .mapToLong(record -> record.number(key).orElse(0L))
                    .sum();
            if (!filing.totals().number(key).equals(Optional.of(sum))) {
                doubts.add(Layout.slot(RecordType.TOTALS, key).name() + " is not that of the claims.");
            }
        }
        return doubts;
    }

    /** Whether the filing has a fault here that it has not where it fits as the other says. */
    public boolean isWorseThan(Fit other) {
        return (other.reached && !reached)
                || !other.mismatches.containsAll(mismatches)
                || !other.doubts.containsAll(doubts);
    }
}
