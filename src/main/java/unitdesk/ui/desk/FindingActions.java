package unitdesk.ui.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import unitdesk.check.Finding;
import unitdesk.check.Fix;
import unitdesk.check.Notes;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.filing.Alignment;
import unitdesk.filing.PolicyLevels;
import unitdesk.unit.Place;

/** What can be done about a finding: go to it, fix it, override or answer it. */
public record FindingActions(Desk desk) {
    /** Goes to the next open finding after the field that has the keyboard, or the one before it. */
    public void step(boolean forward) {
        Editor editor = desk.editor();
        editor.endVisit();
        NavigableSet<Place> places = editor.current().review().findings().stream()
                .filter(Finding::isOpen)
                .map(Finding::place)
                .collect(Collectors.toCollection(TreeSet::new));
        if (places.isEmpty()) {
            desk.prompts()
                    .notice(
                            editor.current().fileFindings().isEmpty()
                                    ? "This unit has no open problem."
                                    : "This unit's problems are in its records and in no field. The File tab marks them.");
            return;
        }
        editor.goTo(editor.attention()
                .place()
                .map(here -> forward ? places.higher(here) : places.lower(here))
                .orElse(forward ? places.first() : places.last()));
    }

    /** The findings at the field that has the keyboard, or else in its row. */
    public List<Finding> here() {
        return desk.editor()
                .opened()
                .filter(Opened::isDraft)
                .flatMap(opened -> desk.editor().attention().place().map(place -> {
                    List<Finding> own = opened.findingsAt(place);
                    return !own.isEmpty() || place.part() != Place.Part.EXPOSURE
                            ? own
                            : opened.review().findings().stream()
                                    .filter(finding -> finding.place()
                                            .beside(place.field())
                                            .equals(place))
                                    .toList();
                }))
                .orElse(List.of());
    }

    /** The buttons that go with a finding. Nothing can be done to a unit that is not a draft. */
    public List<Action> of(Finding finding) {
        List<Action> actions = new ArrayList<>();
        if (desk.editor().current().isDraft()) {
            if (finding.isOpen()) {
                finding.fix().ifPresent(fix -> actions.add(new Action(fix.label(), () -> fix(finding))));
            }
            if (finding.rule() == Rule.DRAFT_CONFLICT && finding.isOpen()) {
                actions.add(new Action("Keep it", () -> note(finding)));
                return actions;
            }
            // A warning stops nothing, so it takes a note from the keyboard and needs no button for one.
            if (finding.takesNote() && (finding.severity() != Severity.WARNING || !finding.isOpen())) {
                String label = finding.severity() == Severity.ERROR ? "Override…" : "Answer…";
                actions.add(new Action(finding.isOpen() ? label : "Change note…", () -> note(finding)));
            }
        }
        return actions;
    }

    public void fix(Finding finding) {
        Fix fix = finding.fix().orElseThrow();
        Editor editor = desk.editor();
        if (finding.edit().isPresent()) {
            long rows = editor.current().worksheet().rows().count();
            editor.edit(fix.label(), finding.edit().get().change());
            boolean added = editor.current().worksheet().rows().count() > rows;
            // An added row may still want its rate.
            editor.current().review().findings().stream()
                    .filter(left -> editor.attention().isStillToFill(left, editor.current())
                            && added
                            && left.place().part() == Place.Part.EXPOSURE)
                    .findFirst()
                    .ifPresent(left -> editor.goTo(left.place()));
        } else if (fix instanceof Fix.Look look) {
            editor.goTo(look.place());
        } else if (fix instanceof Fix.Worksheet) {
            desk.prompts().openHelper(finding.place());
        } else if (fix instanceof Fix.Reclass reclass) {
            editor.endVisit();
            new FilingActions(desk)
                    .propose(
                            "Change the claim's class",
                            Alignment.ofClaim(
                                    editor.current().levels(), editor.current().level(), reclass.claimNumber()));
        } else if (fix instanceof Fix.Align align) {
            editor.endVisit();
            PolicyLevels policy = editor.current().levels();
            new FilingActions(desk)
                    .propose(
                            "Make the levels agree",
                            align.claimNumber()
                                    .map(number -> Alignment.ofClaim(policy, align.source(), number))
                                    .orElseGet(() -> Alignment.ofLink(policy, align.source())));
        }
    }

    public void note(Finding finding) {
        desk.editor().endVisit();
        Consumer<String> keep = text -> desk.editor().edit("Note", unit -> Notes.put(unit, finding, text));
        // Choosing one side of a conflict is no override, and needs no reason.
        if (finding.rule() == Rule.DRAFT_CONFLICT && finding.isOpen()) {
            keep.accept("It stays as the draft has it.");
        } else {
            desk.prompts().askNote(finding, keep);
        }
    }
}
