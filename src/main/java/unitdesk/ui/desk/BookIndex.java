package unitdesk.ui.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import unitdesk.filing.OtherUnits;
import unitdesk.reference.Table;
import unitdesk.store.Listing;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.State;

/** The rates and terms of all policies, gathered from the lines of the unit list. Any thread may use it. */
final class BookIndex {
    private record RateKey(String state, int year, String code) {}

    /** A policy number, or a FEIN, in one state. */
    private record TermKey(String state, String name) {}

    private final Map<String, Listing> lines = new HashMap<>();
    private final Map<RateKey, Map<String, Integer>> rates = new HashMap<>();
    private final Map<TermKey, List<Listing>> terms = new HashMap<>();

    /** Every line of a policy has its first report's exposure, so the lowest stands for all. */
    synchronized void put(String id, List<Listing> policy) {
        Optional.ofNullable(lines.remove(id)).ifPresent(old -> count(old, -1));
        policy.stream()
                .min(Comparator.comparing(Listing::level))
                .filter(line -> line.effective().isPresent())
                .ifPresent(line -> {
                    lines.put(id, line);
                    count(line, 1);
                });
    }

    private void count(Listing line, int step) {
        forEachRate(line, (key, rate) -> add(rates.computeIfAbsent(key, any -> new HashMap<>()), rate, step));
        for (TermKey key :
                keys(line.state(), line.policyNumber(), line.facts().exposure().fein())) {
            if (step > 0) {
                terms.computeIfAbsent(key, any -> new ArrayList<>(1)).add(line);
            } else {
                terms.computeIfPresent(key, (any, known) -> known.remove(line) && known.isEmpty() ? null : known);
            }
        }
    }

    /** A draft with errors is no model for others. */
    private static void forEachRate(Listing line, BiConsumer<RateKey, String> action) {
        line.facts().exposure().forEachClass((code, rate) -> {
            if (!rate.isEmpty() && line.tally().errors() == 0) {
                action.accept(
                        new RateKey(line.state(), line.effective().orElseThrow().getYear(), code), rate);
            }
        });
    }

    private static <K> void add(Map<K, Integer> counts, K key, int step) {
        counts.merge(key, step, (count, more) -> count + more == 0 ? null : count + more);
    }

    private static List<TermKey> keys(String state, String policyNumber, String fein) {
        TermKey number = new TermKey(state, Table.plain(policyNumber));
        return fein.isEmpty() ? List.of(number) : List.of(number, new TermKey(state, "FEIN " + fein));
    }

    OtherUnits besides(String id) {
        return new OtherUnits() {
            @Override
            public NavigableMap<BigDecimal, Integer> rates(State state, int year, ClassCode code) {
                return ratesBesides(id, new RateKey(state.name(), year, code.digits()));
            }

            @Override
            public Optional<Term> termBefore(Header header) {
                return lastTerm(id, header);
            }
        };
    }

    private synchronized NavigableMap<BigDecimal, Integer> ratesBesides(String id, RateKey wanted) {
        NavigableMap<BigDecimal, Integer> found = new TreeMap<>();
        rates.getOrDefault(wanted, Map.of()).forEach((rate, count) -> found.put(new BigDecimal(rate), count));
        Optional.ofNullable(lines.get(id))
                .ifPresent(own -> forEachRate(own, (key, rate) -> {
                    if (key.equals(wanted)) {
                        add(found, new BigDecimal(rate), -1);
                    }
                }));
        return found;
    }

    /** The one term that ended as this one began: under the same number or, since renewals may get a new one, the same FEIN. */
    private synchronized Optional<OtherUnits.Term> lastTerm(String id, Header header) {
        for (TermKey key : keys(
                header.require(Header.STATE).name(),
                header.get(Header.POLICY_NUMBER).orElse(""),
                header.get(Header.FEIN).orElse(""))) {
            List<Listing> ended = terms.getOrDefault(key, List.of()).stream()
                    .filter(line -> !key.name.isEmpty()
                            && !line.dossier().equals(id)
                            && line.facts().expiration().equals(header.get(Header.EFFECTIVE)))
                    .toList();
            if (ended.size() == 1) {
                Listing line = ended.get(0);
                Set<ClassCode> classes = new LinkedHashSet<>();
                line.facts().exposure().forEachClass((code, rate) -> classes.add(new ClassCode(code)));
                return Optional.of(new OtherUnits.Term(
                        line.effective().orElseThrow(),
                        header.require(Header.EFFECTIVE),
                        Dollars.of(line.facts().exposure().payroll()),
                        List.copyOf(classes)));
            }
        }
        return Optional.empty();
    }
}
