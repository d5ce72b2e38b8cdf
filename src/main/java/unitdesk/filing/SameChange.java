package unitdesk.filing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Offset;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Carries a correction to the policy's other levels, wherever they still have the value that it corrects. */
public final class SameChange {
    private SameChange() {}

    /** What the correction drafted at one level calls for at the others. */
    public static Proposal of(FiledUnits filed, ReportLevel level) {
        return of(filed.levels(), level);
    }

    @Internal
    public static Proposal of(PolicyLevels policy, ReportLevel level) {
        Optional<Unit> draft = policy.dossier().draft(level);
        if (draft.isEmpty() || !policy.isFiled(level)) {
            return new Proposal(List.of(), List.of());
        }
        Changes changes = new Changes(draft.get(), policy.start(level).orElseThrow());
        return LevelEdit.proposal(edits(draft.get(), changes, Surroundings.of(policy, level)), policy, List.of());
    }

    /** The levels at which a correction calls for anything. This is quick enough for every keystroke. */
    @Internal
    public static List<ReportLevel> levels(Unit draft, Changes changes, Surroundings around) {
        return edits(draft, changes, around).stream()
                .filter(edit -> !edit.isEmpty())
                .map(edit -> edit.level().level())
                .toList();
    }

    private static List<LevelEdit> edits(Unit draft, Changes changes, Surroundings around) {
        List<LevelEdit> edits = around.others().stream().map(LevelEdit::new).toList();
        if (edits.isEmpty()) {
            return edits;
        }
        for (LevelEdit edit : edits) {
            edit.setHeader(new Header(carry(
                    changes.filed().header().values(),
                    draft.header().values(),
                    edit.level().header().values())));
        }
        for (int row = 0; row < draft.losses().size(); row++) {
            Claim now = draft.losses().get(row);
            Optional<Claim> was = changes.filedClaim(row);
            if (was.isEmpty() || !was.get().values().equals(now.values())) {
                carry(was, now, draft.level(), edits, around);
            }
        }
        for (Claim removed : changes.removedClaims()) {
            // A claim that stood under an old and a new number goes on under one of them.
            if (!around.renumbered().goesOn(removed, draft)) {
                edits.forEach(edit -> around.renumbered()
                        .counterpart(removed, edit.level().own())
                        .ifPresent(edit::remove));
            }
        }
        return edits;
    }

    private static void carry(
            Optional<Claim> was, Claim now, ReportLevel level, List<LevelEdit> edits, Surroundings around) {
        if (now.get(Claim.NUMBER).isEmpty()) {
            return;
        }
        if (was.isPresent()) {
            for (LevelEdit edit : edits) {
                around.renumbered()
                        .counterpart(was.get(), edit.level().own())
                        .ifPresent(there -> edit.replace(
                                there,
                                carry(
                                        was.get(),
                                        now,
                                        there,
                                        edit.level().level().compareTo(level) > 0)));
            }
        } else {
            // An added claim that gets another number takes its copies with it.
            for (LevelEdit edit : edits) {
                now.memo().formerNumbers().stream()
                        .flatMap(number -> Stream.ofNullable(edit.level().own().get(number)))
                        .filter(there -> Renumberings.mayBeOne(there, now)
                                && !edit.level().own().containsKey(now.require(Claim.NUMBER)))
                        .findFirst()
                        .ifPresent(there -> edit.replace(
                                there, there.withEntryOf(now, Claim.NUMBER).formerly(there.require(Claim.NUMBER))));
            }
        }
        if (now.isOpen()) {
            LevelEdit.addWhereLacking(now, was.orElse(now), level, edits, around);
        }
    }

    /** The code of a recovery or fraud never goes without its amount. Which lower levels a recovery reaches is for Record a recovery to say. */
    private static Claim carry(Claim was, Claim now, Claim there, boolean above) {
        Claim carried = there.with(carry(was.values(), now.values(), there.values()));
        for (Offset offset : now.offsets()) {
            if (!was.offsets().contains(offset) && !carried.agreesWith(there, offset.code())) {
                carried = above || offset.cause() != Offset.Cause.RECOVERY
                        ? Reduction.takenOff(carried, offset)
                        : carried.withEntryOf(there, offset.code());
            }
        }
        return carried;
    }

    /** What a claim is at one valuation says nothing of another. Link data is the same at every level, whatever another draft has. */
    private static Values carry(Values was, Values now, Values other) {
        Values changed = other;
        for (Field<?> field : was.form().fields()) {
            if (field != Header.LEVEL
                    && !Claim.isValued(field)
                    && !was.agreesWith(now, field)
                    && (was.agreesWith(other, field)
                            || (Header.LINK.contains(field) && now.has(field) && !now.agreesWith(other, field)))
                    && !now.isInvalid(field)) {
                changed = changed.withEntryOf(now, field);
            }
        }
        return changed;
    }
}
