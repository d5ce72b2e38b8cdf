package unitdesk.filing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import unitdesk.reference.CodeTables;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/** The corrections that give a policy's other levels the link data of one level, or a claim as that level knows it. */
@Internal
public final class Alignment {
    private static final List<Field<?>> ALWAYS_THE_SAME =
            List.of(Claim.NUMBER, Claim.CLASS, Claim.ACCIDENT_DATE, Claim.JURISDICTION, Claim.FRAUD);

    private Alignment() {}

    /** The fields in which a claim differs from itself at another level, though they are the same at every level. */
    public static List<Field<?>> differences(
            Claim claim, Header header, Claim there, Header headerThere, CodeTables tables) {
        if (claim.values().equals(there.values())) {
            return List.of();
        }
        List<Field<?>> fields = new ArrayList<>();
        for (Field<?> field : ALWAYS_THE_SAME) {
            boolean differs = field == Claim.JURISDICTION
                    ? (claim.has(field) || there.has(field))
                            && !jurisdiction(claim, header).equals(jurisdiction(there, headerThere))
                    : claim.get(field).isPresent() && there.get(field).isPresent() && !claim.agreesWith(there, field);
            if (differs && !claim.isInvalid(field) && !there.isInvalid(field)) {
                fields.add(field);
            }
        }
        if (!claim.agreesWith(there, Claim.CATASTROPHE)
                && !claim.isInvalid(Claim.CATASTROPHE)
                && Stream.of(claim, there)
                        .flatMap(one -> one.get(Claim.CATASTROPHE).stream())
                        .anyMatch(tables.rule(RuleValues.UNRATED_CATASTROPHES).numbers()::contains)) {
            fields.add(Claim.CATASTROPHE);
        }
        return fields;
    }

    private static Optional<String> jurisdiction(Claim claim, Header header) {
        return claim.get(Claim.JURISDICTION).or(() -> header.get(Header.STATE).map(State::name));
    }

    public static Proposal ofLink(PolicyLevels policy, ReportLevel source) {
        Header header = policy.current(source).header();
        List<LevelEdit> edits = Surroundings.of(policy, source).others().stream()
                .map(LevelEdit::new)
                .toList();
        for (LevelEdit edit : edits) {
            Header there = edit.level().header();
            for (Field<?> field : Header.LINK) {
                there = there.agreesWith(header, field) ? there : there.withEntryOf(header, field);
            }
            edit.setHeader(there);
        }
        return LevelEdit.proposal(edits, policy, List.of());
    }

    public static Proposal ofClaim(PolicyLevels policy, ReportLevel source, String claimNumber) {
        Unit unit = policy.current(source);
        OptionalInt row = unit.indexOfClaim(claimNumber);
        if (row.isEmpty()) {
            return new Proposal(List.of(), List.of());
        }
        Claim claim = unit.losses().get(row.getAsInt());
        Claim was = policy.start(source)
                .flatMap(start -> new Changes(unit, start).filedClaim(row.getAsInt()))
                .orElse(claim);
        Surroundings around = Surroundings.of(policy, source);
        List<LevelEdit> edits = around.others().stream().map(LevelEdit::new).toList();
        Set<String> cautions = new LinkedHashSet<>();
        for (LevelEdit edit : edits) {
            Optional<Claim> there = around.renumbered()
                    .counterpart(claim, edit.level().own())
                    .or(() -> around.renumbered().counterpart(was, edit.level().own()));
            if (there.isPresent()) {
                Claim aligned = there.get();
                for (Field<?> field : differences(
                        claim,
                        unit.header(),
                        aligned,
                        edit.level().header(),
                        policy.reference().tables())) {
                    aligned = aligned.withEntryOf(claim, field);
                    if (field == Claim.FRAUD) {
                        cautions.add(
                                "This changes the fraud code and no amount. To take an amount off every level, use Filing, Record fraud.");
                    }
                }
                edit.replace(there.get(), aligned);
            }
        }
        if (claim.isOpen()) {
            LevelEdit.addWhereLacking(claim, was, source, edits, around);
        }
        return LevelEdit.proposal(edits, policy, List.copyOf(cautions));
    }
}
