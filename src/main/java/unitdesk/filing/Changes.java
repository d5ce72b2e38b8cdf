package unitdesk.filing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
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
        claims = match(draft.losses(), filed.losses(), Claim.NUMBER, List.of(Claim.ACCIDENT_DATE, Claim.CLASS));
        for (int period = 0; period < draft.periods().size(); period++) {
            rows.add(match(
                    draft.periods().get(period).exposures(),
                    filedRows(period),
                    Exposure.CLASS,
                    List.of(Exposure.EXPOSURE)));
        }
    }

    public Unit filed() {
        return filed;
    }

    /** What was filed for the header, period, row or claim that a place is in. Nothing if it is new. */
    public Optional<Values> filedAt(Place place) {
        int row = switch (place.part()) {
            case HEADER, PERIOD -> 0;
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
        Set<Integer> matched = IntStream.of(matches).boxed().collect(Collectors.toSet());
        return IntStream.range(0, filed.size())
                .filter(index -> !matched.contains(index) && !filed.get(index).isBlank())
                .mapToObj(filed::get)
                .toList();
    }

    /** Rows pair up if they are unchanged, or else by their name, or else, if that was changed, by their likeness. */
    private static <K extends Keyed<K>> int[] match(
            List<K> draft, List<K> filed, Field<?> name, List<Field<?>> likeness) {
        int[] matches = new int[draft.size()];
        Arrays.fill(matches, -1);
        BitSet taken = new BitSet();
        List<Function<K, Object>> keys = List.of(
                row -> row.get(name).isPresent() && name == Exposure.CLASS ? row : row.get(name),
                row -> row.get(name),
                row -> likeness.stream().allMatch(row::has)
                        ? likeness.stream().map(row::get).toList()
                        : new Object());
        for (Function<K, Object> key : keys) {
            Map<Object, Deque<Integer>> waiting = new HashMap<>();
            for (int old = taken.nextClearBit(0); old < filed.size(); old = taken.nextClearBit(old + 1)) {
                waiting.computeIfAbsent(key.apply(filed.get(old)), any -> new ArrayDeque<>())
                        .add(old);
            }
            for (int row = 0; row < draft.size() && !waiting.isEmpty(); row++) {
                Deque<Integer> candidates = matches[row] < 0 ? waiting.get(key.apply(draft.get(row))) : null;
                if (candidates != null && !candidates.isEmpty()) {
                    matches[row] = candidates.remove();
                    taken.set(matches[row]);
                }
            }
        }
        return matches;
    }
}
