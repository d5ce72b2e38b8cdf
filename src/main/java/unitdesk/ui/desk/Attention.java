package unitdesk.ui.desk;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import unitdesk.check.Finding;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;

/** Where the user has been in the open unit. An empty field is not red before that. */
public final class Attention {
    private static final Set<Rule> FOR_WANT_OF_A_VALUE = Set.of(
            Rule.REQUIRED,
            Rule.INJURY_AMOUNTS,
            Rule.DEDUCTIBLE,
            Rule.SPLIT_PERIOD,
            Rule.NO_EXPOSURE,
            Rule.CONTROL_TOTAL);

    private final Set<Place> visited = new HashSet<>();
    private final Signal<Place> moved = new Signal<>();
    private Optional<Opened> last = Optional.empty();

    private Optional<Place> place = Optional.empty();
    private Optional<Place> lookingUp = Optional.empty();
    private Optional<Integer> filing = Optional.empty();

    void turnTo(Opened opened) {
        if (last.filter(one -> one.dossier().id().equals(opened.dossier().id())).isEmpty()) {
            visited.clear();
        }
        if (last.filter(opened::isSameReportAs).isEmpty()) {
            place = Optional.empty();
        }
        if (last.filter(one -> opened.isSameReportAs(one)
                        && one.dossier().sent().size()
                                == opened.dossier().sent().size())
                .isEmpty()) {
            filing = Optional.empty();
        }
        last = Optional.of(opened);
    }

    /** Says whether this is the first visit. */
    boolean visit(Place left) {
        return visited.add(left);
    }

    /** The field in which part of a code or of its name is being typed, if any. Says whether that has changed. */
    boolean lookUp(Optional<Place> field) {
        boolean changed = !field.equals(lookingUp);
        lookingUp = field;
        return changed;
    }

    void reveal(Review review) {
        review.findings().forEach(finding -> visited.add(finding.place()));
    }

    /** The keyboard has come to a field. */
    public void enter(Place entered) {
        place = Optional.of(entered);
        moved.send(entered);
    }

    /** The field that last had the keyboard. */
    public Optional<Place> place() {
        return place;
    }

    /** The position of the filing that the user has selected in the policy's history. */
    @Internal
    public Optional<Integer> filing() {
        return filing;
    }

    void select(Optional<Integer> position) {
        filing = position;
    }

    public Signal<Place> moved() {
        return moved;
    }

    /** The findings that the user should see by now. */
    public List<Finding> ripe(Opened opened) {
        return opened.review().findings().stream()
                .filter(finding -> !isStillToFill(finding, opened))
                .toList();
    }

    /** Whether a finding only says that a field which the user has not yet come to is empty, or that a code is half typed. */
    public boolean isStillToFill(Finding finding, Opened opened) {
        boolean forWantOfAValue = FOR_WANT_OF_A_VALUE.contains(finding.rule());
        return (lookingUp.isPresent() && lookingUp.get().equals(finding.place()))
                || (forWantOfAValue
                        && opened.isDraft()
                        && finding.isOpen()
                        && !visited.contains(finding.place())
                        && !opened.unit()
                                .at(finding.place())
                                .has(finding.place().field()));
    }
}
