package unitdesk.ui.desk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.book.Shelf;
import unitdesk.filing.Dossier;
import unitdesk.filing.Link;
import unitdesk.filing.OtherUnits;
import unitdesk.store.Autosave;
import unitdesk.store.Listing;
import unitdesk.store.Store;
import unitdesk.store.StoreException;
import unitdesk.unit.Parser;

/**
 * The policies in the database, as any thread may read them. Only the last few that were used, and those that wait to be
 * saved, are in memory.
 */
final class StoredShelf implements Shelf {
    private static final int MOST_KEPT = 32;

    /** Kept as a value, so that a dossier can be read back until it is on the disk. */
    private record Save(Dossier dossier, List<Listing> lines, boolean withBases) implements Consumer<Store> {
        @Override
        public void accept(Store store) {
            if (withBases) {
                store.save(dossier, lines);
            } else {
                store.saveDrafts(dossier, lines);
            }
        }
    }

    private final Autosave autosave;
    private final Supplier<Parser> parser;
    private final Map<String, List<Listing>> listings = new ConcurrentHashMap<>();
    private final Map<String, List<String>> byLink = new ConcurrentHashMap<>();
    private final Map<String, Dossier> recent = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);
    private final BookIndex index = new BookIndex();
    private final Set<String> perhapsUnsaved = ConcurrentHashMap.newKeySet();

    StoredShelf(Autosave autosave, Supplier<Parser> parser, List<Listing> stored) {
        this.autosave = autosave;
        this.parser = parser;
        stored.stream().collect(Collectors.groupingBy(Listing::dossier)).forEach(this::list);
    }

    @Override
    public Dossier get(String id) {
        synchronized (recent) {
            Dossier known = recent.get(id);
            if (known != null) {
                return known;
            }
        }
        return unsaved(id).map(Save::dossier).orElseGet(() -> listings.containsKey(id) ? read(id) : readIfAble(id));
    }

    private Dossier read(String id) {
        return autosave.read(store -> store.dossier(id, parser.get()));
    }

    /** A policy with no line is new, or has only rejected filings. A new one must not have to wait for a working database. */
    private Dossier readIfAble(String id) {
        try {
            return read(id);
        } catch (StoreException e) {
            return Dossier.empty(id);
        }
    }

    @Override
    public List<String> idsUnder(Link link) {
        return idsUnder(link.toString());
    }

    List<String> idsUnder(String link) {
        return byLink.getOrDefault(link, List.of());
    }

    @Override
    public List<String> idsIn(String version) {
        autosave.flush();
        return autosave.read(store -> store.dossiersIn(version));
    }

    @Override
    public OtherUnits besides(String id) {
        return index.besides(id);
    }

    Stream<Listing> listings() {
        return listings.values().stream().flatMap(List::stream);
    }

    List<Listing> listings(String id) {
        return listings.getOrDefault(id, List.of());
    }

    /** The dossiers that have changes which are not on the disk. */
    Stream<Dossier> unsaved() {
        return perhapsUnsaved.stream().flatMap(id -> unsaved(id).stream()).map(Save::dossier);
    }

    private Optional<Save> unsaved(String id) {
        return autosave.waiting("dossier " + id).filter(Save.class::isInstance).map(Save.class::cast);
    }

    void keep(Dossier dossier) {
        synchronized (recent) {
            recent.put(dossier.id(), dossier);
            if (recent.size() > MOST_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
    }

    /** Saves a dossier soon. Its filings are written only if they have changed. */
    void save(Dossier dossier, List<Listing> lines, boolean withFilings) {
        if (withFilings) {
            autosave.save("filings " + dossier.id(), store -> store.saveFilings(dossier));
        }
        save(new Save(dossier, lines, true));
    }

    /** Saves a dossier soon in which only a draft has changed. */
    void saveKeystroke(Dossier dossier, List<Listing> lines) {
        save(new Save(
                dossier,
                lines,
                unsaved(dossier.id()).filter(Save::withBases).isPresent()
                        || !get(dossier.id()).bases().equals(dossier.bases())));
    }

    private void save(Save save) {
        Dossier dossier = save.dossier;
        if (autosave.isSaved()) {
            perhapsUnsaved.clear();
        }
        perhapsUnsaved.add(dossier.id());
        autosave.save("dossier " + dossier.id(), save);
        keep(dossier);
        list(dossier.id(), save.lines);
    }

    /** Saves lines that were worked out again, for a dossier that has not changed. */
    void relist(String id, List<Listing> lines) {
        list(id, lines);
        // By the time that they are written, the dossier may have been saved with newer ones.
        autosave.save("lines " + id, store -> store.saveListings(id, listings(id)));
    }

    /** Takes note of a dossier that was written to the database by other means. */
    void written(String id, List<Listing> lines) {
        synchronized (recent) {
            recent.remove(id);
        }
        list(id, lines);
    }

    private void list(String id, List<Listing> lines) {
        index.put(id, lines);
        linksOf(listings(id))
                .forEach(link -> byLink.computeIfPresent(
                        link,
                        (any, ids) -> ids.size() == 1
                                ? null
                                : ids.stream()
                                        .filter(other -> !other.equals(id))
                                        .toList()));
        linksOf(lines)
                .forEach(link -> byLink.merge(
                        link,
                        List.of(id),
                        (ids, one) -> Stream.concat(ids.stream(), one.stream())
                                .sorted()
                                .toList()));
        if (lines.isEmpty()) {
            listings.remove(id);
        } else {
            listings.put(id, List.copyOf(lines));
        }
    }

    static Stream<String> linksOf(List<Listing> lines) {
        return lines.stream()
                .flatMap(line -> Stream.concat(line.links().stream(), line.formerLinks().stream()))
                .distinct();
    }
}
