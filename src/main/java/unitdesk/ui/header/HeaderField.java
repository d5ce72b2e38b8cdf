package unitdesk.ui.header;

import java.util.List;
import unitdesk.reference.Policy;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.unit.Code;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** A field of the header. The policy number suggests the carrier's own policies. */
final class HeaderField extends PlaceModel {
    HeaderField(Desk desk, Field<?> field) {
        super(desk, () -> Place.header(field));
    }

    @Override
    public List<Code> choices() {
        if (field() != Header.POLICY_NUMBER) {
            return super.choices();
        }
        return opened().reference().carrier().policies().stream()
                .map(policy -> new Code(
                        policy.require(Policy.NUMBER), policy.get(Policy.NAME).orElse("")))
                .distinct()
                .toList();
    }

    @Override
    public String placeholder() {
        return field() == Header.EFFECTIVE && isEditable() ? "mm/dd/yyyy" : super.placeholder();
    }
}
