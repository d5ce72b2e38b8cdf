package unitdesk.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import unitdesk.filing.Dossier;
import unitdesk.filing.Envelope;
import unitdesk.filing.Sent;
import unitdesk.unit.Internal;

/** A resubmission takes the place of the file that it names, with all that was in it. */
@Internal
public final class Resubmissions {
    /**
     * A filing of the replaced file that is not marked as rejected.
     *
     * @param overtaken whether its policy has had a filing in another file since
     */
    public record Found(String dossier, Sent sent, boolean overtaken) {
        public String name() {
            return sent.name();
        }
    }

    private Resubmissions() {}

    /** The filings whose file is named by a resubmission among the same files. */
    static Set<Arrival> replacedAmong(List<Arrival> arrivals) {
        Set<Arrival> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Envelope> seen = new HashSet<>();
        for (int at = 0; at < arrivals.size(); at++) {
            Envelope envelope = arrivals.get(at).envelope();
            if (envelope.isResubmission() && seen.add(envelope)) {
                List<Arrival> before = inLastFile(arrivals.subList(0, at), envelope.replaces(), envelope);
                replaced.addAll(before.isEmpty() ? inLastFile(arrivals, envelope.replaces(), envelope) : before);
            }
        }
        return replaced;
    }

    /** Files of one day may share a version identifier. The one that is meant is then the last. */
    private static List<Arrival> inLastFile(List<Arrival> arrivals, String version, Envelope resubmission) {
        List<Arrival> named = arrivals.stream()
                .filter(arrival -> arrival.envelope().version().equals(version)
                        && !arrival.envelope().isTest()
                        && !arrival.envelope().equals(resubmission))
                .toList();
        return named.stream()
                .filter(arrival ->
                        arrival.file().equals(named.get(named.size() - 1).file()))
                .toList();
    }

    /** Marks a file's reports as rejected, with those that rest on them, and names them all.
     *
     * @param version that of the resubmission; or empty if there is none yet, so that the reports go back to draft
     */
    public static List<String> withdraw(Book book, String replaces, String version) {
        List<String> names = new ArrayList<>();
        for (Found found : standing(book, replaces)) {
            Dossier dossier = book.get(found.dossier);
            int position = IntStream.range(0, dossier.sent().size())
                    .filter(at -> dossier.sent().get(at).stands()
                            && dossier.sent().get(at).filing().equals(found.sent.filing()))
                    .findFirst()
                    .orElse(-1);
            if (position >= 0) {
                names.add(found.name());
                Answers answers = new Answers(book);
                (version.isEmpty()
                                ? answers.reject(found.dossier, position, "The file was rejected.")
                                : answers.supersede(
                                        found.dossier, position, "The resubmission " + version + " took its place."))
                        .forEach(sent -> names.add(sent.name()));
            }
        }
        return names;
    }

    static List<Found> standing(Book book, String version) {
        List<Found> all = book.idsIn(version).stream()
                .map(book::get)
                .flatMap(dossier -> dossier.sent().stream()
                        .filter(sent -> sent.version().equals(version))
                        .map(sent -> new Found(
                                dossier.id(),
                                sent,
                                dossier.sent().stream()
                                        .dropWhile(other -> !other.equals(sent))
                                        .anyMatch(later -> later.stands()
                                                && !later.version().equals(version)))))
                .toList();
        // Another system's file of the same day may have the same identifier as one of ours.
        Optional<Found> meant = all.stream()
                .filter(found -> found.sent.source() == Sent.Source.EXPORT)
                .findFirst()
                .or(() -> all.stream().reduce((one, later) -> later));
        return all.stream()
                .filter(found -> found.sent.stands()
                        && found.sent.file().equals(meant.orElseThrow().sent.file()))
                .toList();
    }
}
