package unitdesk.filing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** One claim at each level that reports it, lowest first. A draft stands in place of what was filed. */
public record Development(String claimNumber, List<Stage> stages) {
    /** The claim within one level's unit. */
    public record Stage(Unit unit, int row, boolean draft) {
        public ReportLevel level() {
            return unit.level();
        }

        public Claim claim() {
            return unit.losses().get(row);
        }

        Proposal.Step changed(UnaryOperator<Claim> change) {
            return new Proposal.Step(unit, unit.changeLosses(claims -> claims.set(row, change.apply(claim()))));
        }
    }

    /** Every claim of a policy, in the order in which they first appear. */
    public static List<Development> all(FiledUnits filed) {
        Dossier dossier = filed.dossier();
        Map<String, List<Stage>> stages = new LinkedHashMap<>();
        for (ReportLevel level : dossier.levels()) {
            Unit unit = filed.current(level);
            boolean draft = dossier.draft(level).isPresent();
            // A closed claim that a filed level only carries forward follows the level that reported it.
            Set<String> reported = dossier.history().claimsReportedAt(level);
            for (int row = 0; row < unit.losses().size(); row++) {
                Stage stage = new Stage(unit, row, draft);
                stage.claim()
                        .get(Claim.NUMBER)
                        .filter(number -> draft || reported.contains(number))
                        .ifPresent(number -> stages.computeIfAbsent(number, key -> new ArrayList<>())
                                .add(stage));
            }
        }
        return stages.entrySet().stream()
                .map(claim -> new Development(claim.getKey(), claim.getValue()))
                .toList();
    }

    public static Optional<Development> of(String claimNumber, FiledUnits filed) {
        return all(filed).stream()
                .filter(claim -> claim.claimNumber.equals(claimNumber))
                .findFirst();
    }

    public Stage latest() {
        return stages.get(stages.size() - 1);
    }

    /** The corrections that put the claim in another class at every level. */
    public Proposal reclassed(ClassCode code) {
        return Proposal.of(
                stages.stream()
                        .map(stage -> stage.changed(
                                claim -> claim.is(Claim.CLASS, code) ? claim : claim.with(Claim.CLASS, code)))
                        .toList(),
                List.of());
    }
}
