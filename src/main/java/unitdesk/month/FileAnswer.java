package unitdesk.month;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.book.Answers;
import unitdesk.book.Book;
import unitdesk.filing.Dossier;
import unitdesk.filing.Sent;
import unitdesk.unit.Internal;

/** The bureau's answer to whole files: accepted, but for some reports. */
@Internal
public final class FileAnswer {
    /** A filing that awaits its answer, by its position among its policy's. */
    public record Awaiting(String dossier, int position, Sent sent) {
        public String file() {
            return sent.version() + "  " + sent.file();
        }
    }

    private FileAnswer() {}

    public static Stream<Awaiting> awaiting(Dossier dossier) {
        return IntStream.range(0, dossier.sent().size())
                .mapToObj(at -> new Awaiting(dossier.id(), at, dossier.sent().get(at)))
                .filter(one -> one.sent.status() == Sent.Status.EXPORTED);
    }

    /** Records the answers. Returns the reports that are rejected too because they rested on a rejected one. */
    public static List<String> record(Book book, List<Awaiting> answered, Map<Awaiting, String> rejected) {
        Answers answers = new Answers(book);
        Set<String> fallen = new LinkedHashSet<>();
        rejected.forEach((one, reason) ->
                answers.reject(one.dossier, one.position, reason).forEach(sent -> fallen.add(sent.name())));
        rejected.keySet().forEach(one -> fallen.remove(one.sent.name()));
        answered.stream()
                .filter(one -> book.get(one.dossier).sent().get(one.position).stands())
                .forEach(one -> answers.accept(one.dossier, one.position, ""));
        return List.copyOf(fallen);
    }
}
