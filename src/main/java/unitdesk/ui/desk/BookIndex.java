package unitdesk.ui.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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

    /** A policy number, or a FEIN, in one state, and the day on which its term ended. */
    private record TermKey(String state, String name, Optional<LocalDate> expiration) {}

    private final Map<String, Listing> lines = new HashMap<>();
    private final Map<RateKey, NavigableMap<BigDecimal, Integer>> rates = new HashMap<>();
    private final Map<TermKey, Set<String>> terms = new HashMap<>();

    /** The rates of the one policy that was last asked about, since each of its rows asks in turn. */
    private final Map<String, Map<RateKey, List<BigDecimal>>> lastAsked = new HashMap<>();

    /** Every line of a policy has its first report's exposure, so the lowest stands for all. */
    synchronized void put(String id, List<Listing> policy) {
        lastAsked.remove(id);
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
        forEachRate(line, (key, rate) -> add(rates.computeIfAbsent(key, any -> new TreeMap<>()), rate, step));
        for (TermKey key : keys(
                line.state(),
                line.policyNumber(),
                line.facts().exposure().fein(),
                line.facts().expiration())) {
            if (step > 0) {
                terms.computeIfAbsent(key, any -> new HashSet<>(2)).add(line.dossier());
            } else {
                terms.computeIfPresent(key, (any, ids) -> ids.remove(line.dossier()) && ids.isEmpty() ? null : ids);
            }
        }
    }

    /** A draft with errors is no model for others. */
    private static void forEachRate(Listing line, BiConsumer<RateKey, BigDecimal> action) {
        line.facts().exposure().forEachClass((code, rate) -> {
            if (!rate.isEmpty() && line.tally().errors() == 0) {
                action.accept(
                        new RateKey(line.state(), line.effective().orElseThrow().getYear(), code),
                        new BigDecimal(rate));
            }
        });
    }

    private static <K> void add(Map<K, Integer> counts, K key, int step) {
        counts.merge(key, step, (count, more) -> count + more == 0 ? null : count + more);
    }

    private static List<TermKey> keys(String state, String policyNumber, String fein, Optional<LocalDate> expiration) {
        TermKey number = new TermKey(state, Table.plain(policyNumber), expiration);
        return fein.isEmpty() ? List.of(number) : List.of(number, new TermKey(state, "FEIN " + fein, expiration));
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
        NavigableMap<BigDecimal, Integer> found =
                new TreeMap<>(rates.getOrDefault(wanted, Collections.emptyNavigableMap()));
        lastAsked.keySet().removeIf(other -> !other.equals(id));
        lastAsked
                .computeIfAbsent(id, this::ratesOf)
                .getOrDefault(wanted, List.of())
                .forEach(rate -> add(found, rate, -1));
        return found;
    }

    private Map<RateKey, List<BigDecimal>> ratesOf(String id) {
        Map<RateKey, List<BigDecimal>> own = new HashMap<>();
        Optional.ofNullable(lines.get(id))
                .ifPresent(line -> forEachRate(
                        line,
                        (key, rate) -> own.computeIfAbsent(key, any -> new ArrayList<>())
                                .add(rate)));
        return own;
    }

    /** The one term that ended as this one began: under the same number or, since renewals may get a new one, the same FEIN. */
    private synchronized Optional<OtherUnits.Term> lastTerm(String id, Header header) {
        for (TermKey key : keys(
                header.require(Header.STATE).name(),
                header.get(Header.POLICY_NUMBER).orElse(""),
                header.get(Header.FEIN).orElse(""),
                header.get(Header.EFFECTIVE))) {
            List<Listing> ended = terms.getOrDefault(key, Set.of()).stream()
                    .filter(other -> !key.name.isEmpty() && !other.equals(id))
                    .limit(2)
                    .flatMap(other -> Stream.ofNullable(lines.get(other)))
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
