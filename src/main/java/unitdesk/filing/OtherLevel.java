package unitdesk.filing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import unitdesk.unit.Claim;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/**
 * Another level of a draft's policy, as it will be once its own draft has gone out.
 *
 * @param claims all that it holds, by number
 * @param own those of them that it reports itself, and does not merely carry from below
 * @param dropped the claims that it has taken out on purpose
 */
@Internal
public record OtherLevel(
        ReportLevel level, Header header, Map<String, Claim> claims, Map<String, Claim> own, Set<String> dropped) {
    static OtherLevel of(PolicyLevels policy, ReportLevel level) {
        Unit unit = policy.current(level);
        Map<String, Claim> claims = unit.claimsByNumber();
        Map<String, Claim> own = new LinkedHashMap<>(claims);
        Set<String> dropped = new HashSet<>(policy.recorded(level));
        if (policy.isFiled(level) && !level.isFirst()) {
            Map<String, Claim> base = policy.dossier().draft(level).isEmpty()
                    ? claims
                    : policy.dossier()
                            .base(level)
                            .map(DraftBase::unit)
                            .orElseGet(() -> policy.filed(level))
                            .claimsByNumber();
            own.entrySet()
                    .removeIf(claim -> !policy.hasRecordOf(level, claim.getKey())
                            && base.containsKey(claim.getKey())
                            && claim.getValue().meansTheSameAs(base.get(claim.getKey())));
        }
        dropped.removeAll(claims.keySet());
        return new OtherLevel(level, unit.header(), claims, own, dropped);
    }

    static OtherLevel of(Unit unit) {
        Map<String, Claim> claims = unit.claimsByNumber();
        return new OtherLevel(unit.level(), unit.header(), claims, claims, Set.of());
    }
}
