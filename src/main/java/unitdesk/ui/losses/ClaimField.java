package unitdesk.ui.losses;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;

/** A field of the selected claim. */
final class ClaimField extends PlaceModel {
    ClaimField(Desk desk, LossesModel losses, Field<?> field) {
        super(desk, () -> Place.claim(losses.selected(), field));
    }

    @Override
    protected Unit added(Unit unit) {
        return unit.changeLosses(claims -> claims.add(Claim.BLANK));
    }

    /** A claim's class is nearly always one of the unit's, so those come first. */
    @Override
    public List<Code> choices() {
        if (field() != Claim.CLASS) {
            return super.choices();
        }
        Set<String> own = opened().worksheet()
                .rows()
                .flatMap(premium -> premium.row().code().stream())
                .map(ClassCode::digits)
                .collect(Collectors.toSet());
        return super.choices().stream()
                .filter(code -> opened().reference().tables().takesClaims(new ClassCode(code.value())))
                .sorted(Comparator.comparing(code -> !own.contains(code.value())))
                .toList();
    }

    @Override
    public String placeholder() {
        if (field() == Claim.JURISDICTION) {
            return opened().unit().header().shown(Header.STATE, lists());
        }
        if (field() == Claim.ACCIDENT_DATE && isEditable()) {
            return "mm/dd/yyyy";
        }
        return field() == Claim.NUMBER && isNew() ? "Type to add a claim" : super.placeholder();
    }
}
