package unitdesk.filing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Keyed;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** A draft beside the unit that was filed: which row is which, and what each changed field was. */
public final class Changes {
    private final Unit draft;
    private final Unit filed;
    private final int[] claims;
    private final List<int[]> rows = new ArrayList<>();

    public Changes(Unit draft, Unit filed) {
        this.draft = draft;
        this.filed = filed;
        claims = Pairing.claims(draft.losses(), filed.losses());
        for (int period = 0; period < draft.periods().size(); period++) {
            rows.add(Pairing.rows(draft.periods().get(period).exposures(), filedRows(period)));
        }
    }

    public Unit filed() {
        return filed;
    }

    /** What was filed for the header, period, row or claim that a place is in. Nothing if it is new. */
    public Optional<Values> filedAt(Place place) {
        int row = switch (place.part()) {
            case HEADER, PERIOD -> 0;
            case TOTALS -> -1;
            case EXPOSURE -> draft.has(place) ? rows.get(place.period())[place.row()] : -1;
            case CLAIM -> draft.has(place) ? claims[place.row()] : -1;
        };
        Place old = new Place(place.part(), place.period(), row, place.field());
        return row >= 0 && filed.has(old) ? Optional.of(filed.at(old)) : Optional.empty();
    }

    /** Whether a field that was filed now has another value. The level of a later report is no change. */
    public boolean isChanged(Place place) {
        return place.field() != Header.LEVEL
                && draft.has(place)
                && filedAt(place)
                        .filter(old -> !old.agreesWith(draft.at(place), place.field()))
                        .isPresent();
    }

    /** The draft with one field as it was filed. */
    public Unit reverted(Place place) {
        return draft.change(place, values -> values.withEntryOf(filedAt(place).orElseThrow(), place.field()));
    }

    public List<Claim> removedClaims() {
        return unmatched(filed.losses(), claims);
    }

    public List<Exposure> removedRows(int period) {
        return unmatched(filedRows(period), rows.get(period));
    }

    private List<Exposure> filedRows(int period) {
        return period < filed.periods().size() ? filed.periods().get(period).exposures() : List.of();
    }

    private static <K extends Keyed<K>> List<K> unmatched(List<K> filed, int[] matches) {
        BitSet matched = new BitSet(filed.size());
        IntStream.of(matches).filter(index -> index >= 0).forEach(matched::set);
        return IntStream.range(0, filed.size())
                .filter(index -> !matched.get(index) && !filed.get(index).isBlank())
                .mapToObj(filed::get)
                .toList();
    }

    /** The filed claim that a claim of the draft stands for, under whatever number. Nothing if it is new. */
    @Internal
    public Optional<Claim> filedClaim(int row) {
        return claims[row] < 0 ? Optional.empty() : Optional.of(filed.losses().get(claims[row]));
    }

    /** The rows of the draft's claims that were filed under another number. */
    @Internal
    public List<Integer> renumberedClaims() {
        return IntStream.range(0, claims.length)
                .filter(row -> claims[row] >= 0
                        && !Pairing.haveOneNumber(
                                draft.losses().get(row), filed.losses().get(claims[row])))
                .boxed()
                .toList();
    }
}
