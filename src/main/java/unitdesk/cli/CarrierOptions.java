package unitdesk.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import unitdesk.exchange.table.TableFile;
import unitdesk.reference.CarrierData;
import unitdesk.reference.CarrierList;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Kinds;
import unitdesk.unit.Parser;

/** The carrier's own lists, from files. */
final class CarrierOptions {
    @Option(
            names = "--policies",
            paramLabel = "FILE",
            description = "The policy list, to check link data and classes against.")
    private @Nullable Path policies;

    @Option(
            names = "--loss-costs",
            paramLabel = "FILE",
            description = "The loss costs, to check rates against. Needs --multiplier.")
    private @Nullable Path lossCosts;

    @Option(names = "--multiplier", paramLabel = "N", description = "The carrier's loss cost multiplier.")
    private @Nullable String multiplier;

    Stream<Path> files() {
        return Stream.concat(Stream.ofNullable(policies), Stream.ofNullable(lossCosts));
    }

    Reference addTo(Reference reference) {
        if ((lossCosts == null) != (multiplier == null)) {
            throw new BadInputException("--loss-costs and --multiplier go together.");
        }
        CarrierData data = with(reference.carrier(), CarrierList.POLICIES, policies, reference.parser());
        data = with(data, CarrierList.LOSS_COSTS, lossCosts, reference.parser());
        return reference.with(
                multiplier == null
                        ? data
                        : data.withMultiplier(Cli.value("--multiplier", Kinds.FACTOR, multiplier, reference.parser())));
    }

    static CarrierData with(CarrierData data, CarrierList list, @Nullable Path file, Parser parser) {
        return file == null ? data : data.with(list, TableFile.read(file, list.columns(), parser));
    }
}
