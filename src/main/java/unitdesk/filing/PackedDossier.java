package unitdesk.filing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import unitdesk.unit.Internal;

/** A dossier with its filings compressed, for when many have to be in memory at once. */
@Internal
public final class PackedDossier {
    private final Dossier withoutRecords;
    private final List<PackedFiling> filings;

    public PackedDossier(Dossier dossier) {
        filings = dossier.sent().stream()
                .map(sent -> new PackedFiling(sent.filing()))
                .toList();
        withoutRecords = with(dossier, PackedFiling::head);
    }

    /** The dossier with no records in its filings, which tells where they came from without unpacking them. */
    public Dossier outline() {
        return withoutRecords;
    }

    public Dossier unpacked() {
        return with(withoutRecords, PackedFiling::unpacked);
    }

    private Dossier with(Dossier dossier, Function<PackedFiling, Filing> form) {
        return dossier.withSent(IntStream.range(0, filings.size())
                .mapToObj(at -> dossier.sent().get(at).with(form.apply(filings.get(at))))
                .toList());
    }
}
