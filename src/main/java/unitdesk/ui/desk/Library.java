package unitdesk.ui.desk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import unitdesk.check.Review;
import unitdesk.filing.Dossier;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.reference.Reference;
import unitdesk.store.Autosave;
import unitdesk.store.Listing;
import unitdesk.unit.Parser;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** Every policy in the database. A dossier is read when it is first needed, and each change to it saves itself. */
public final class Library {
    private final Autosave autosave;
    private final Settings settings;
    private final Map<String, List<Listing>> listings;
    private final Map<String, List<String>> byLink = new HashMap<>();
    private final Map<String, Dossier> loaded = new HashMap<>();
    private final Signal<Library> changed = new Signal<>();
    private final Signal<Library> edited = new Signal<>();
    private int recounts;

    public Library(Autosave autosave, Settings settings, List<Listing> stored) {
        this.autosave = autosave;
        this.settings = settings;
        this.listings =
                stored.stream().collect(Collectors.groupingBy(Listing::dossier, HashMap::new, Collectors.toList()));
        stored.forEach(this::index);
        settings.referenceChanged().listen(this::recount);
    }

    /** Sent when a line of the unit list changes. */
    public Signal<Library> changed() {
        return changed;
    }

    /** Sent when there is something new to save. */
    public Signal<Library> edited() {
        return edited;
    }

    public Stream<Listing> listings() {
        return listings.values().stream().flatMap(List::stream);
    }

    public boolean has(String id) {
        return listings.containsKey(id);
    }

    public Dossier get(String id) {
        Parser parser = settings.parser();
        return loaded.computeIfAbsent(
                id, any -> has(id) ? autosave.read(store -> store.dossier(id, parser)) : Dossier.empty(id));
    }

    /** The dossiers that go by this link data. */
    public List<Dossier> withLink(Link link) {
        return byLink.getOrDefault(link.toString(), List.of()).stream()
                .distinct()
                .sorted()
                .map(this::get)
                .toList();
    }

    /** Another dossier that has filings under a draft's link data. */
    public Optional<Dossier> filedTwin(String id, Unit draft) {
        return Link.of(draft.header()).stream()
                .flatMap(link -> withLink(link).stream()
                        .filter(other -> !other.id().equals(id)
                                && other.history().links().contains(link)))
                .findFirst();
    }

    /** The history under each link, as it is now, for another thread to look up. */
    public Function<Link, History> histories() {
        Map<String, Dossier> inMemory = Map.copyOf(loaded);
        Map<String, String> owners = new HashMap<>();
        listings()
                .filter(listing -> listing.stage() != Listing.Stage.DRAFT
                        || !listing.level().isFirst())
                .forEach(listing -> listing.links().forEach(link -> owners.putIfAbsent(link, listing.dossier())));
        Parser parser = settings.parser();
        return link -> Optional.ofNullable(owners.get(link.toString()))
                .map(id ->
                        inMemory.containsKey(id) ? inMemory.get(id) : autosave.read(store -> store.dossier(id, parser)))
                .map(Dossier::history)
                .orElse(History.NONE);
    }

    /** The drafts of every policy that has been opened or changed since the start. */
    List<Unit> loadedDrafts() {
        return loaded.values().stream()
                .flatMap(dossier -> dossier.drafts().values().stream())
                .toList();
    }

    public void put(List<Dossier> dossiers) {
        dossiers.forEach(dossier -> put(dossier, Listing.of(dossier, settings.reference())));
        changed.send(this);
    }

    /** Stores a keystroke, which changes one draft that has already been reviewed. */
    void put(Dossier dossier, ReportLevel levelBefore, Review review) {
        List<Listing> before = listings.getOrDefault(dossier.id(), List.of());
        List<Listing> after = before.stream()
                .map(listing -> listing.level().equals(levelBefore) ? Listing.ofDraft(dossier, review) : listing)
                .toList();
        put(dossier, after);
        if (!after.equals(before)) {
            changed.send(this);
        }
    }

    private void put(Dossier dossier, List<Listing> lines) {
        if (!get(dossier.id()).sent().equals(dossier.sent())) {
            autosave.save("filings " + dossier.id(), store -> store.saveFilings(dossier));
        }
        loaded.put(dossier.id(), dossier);
        listings.getOrDefault(dossier.id(), List.of()).forEach(this::unindex);
        lines.forEach(this::index);
        if (dossier.isEmpty()) {
            listings.remove(dossier.id());
        } else {
            listings.put(dossier.id(), lines);
        }
        autosave.save("dossier " + dossier.id(), store -> store.save(dossier, lines));
        edited.send(this);
    }

    private void index(Listing listing) {
        listing.links()
                .forEach(link ->
                        byLink.computeIfAbsent(link, any -> new ArrayList<>(1)).add(listing.dossier()));
    }

    private void unindex(Listing listing) {
        listing.links()
                .forEach(link -> byLink.getOrDefault(link, new ArrayList<>()).remove(listing.dossier()));
    }

    /** New tables or lists change what the checks find, so every draft is counted again, one at a time. */
    private void recount(Reference reference) {
        Deque<String> waiting = listings()
                .filter(listing -> listing.stage().isDraft())
                .map(Listing::dossier)
                .distinct()
                .collect(Collectors.toCollection(ArrayDeque::new));
        recountNext(waiting, ++recounts);
    }

    private void recountNext(Deque<String> waiting, int round) {
        if (round != recounts) {
            return;
        }
        if (waiting.isEmpty()) {
            changed.send(this);
            return;
        }
        String id = waiting.remove();
        boolean wasLoaded = loaded.containsKey(id);
        List<Listing> lines = Listing.of(get(id), settings.reference());
        if (has(id) && !lines.equals(listings.get(id))) {
            put(get(id), lines);
        } else if (!wasLoaded) {
            loaded.remove(id);
        }
        Platform.runLater(() -> recountNext(waiting, round));
    }
}
