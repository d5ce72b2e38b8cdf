package unitdesk.filing;

import unitdesk.unit.BadInputException;
import unitdesk.unit.Shown;
import unitdesk.wcstat.WcstatRecord;

/** Gives up on a file that is nothing but faults, since each would be listed and kept. */
final class FaultLimit implements FilingReader.Listener {
    private static final int MOST_FAULTS = 10_000;

    private final FilingReader.Listener listener;
    private int faults;

    FaultLimit(FilingReader.Listener listener) {
        this.listener = listener;
    }

    @Override
    public void transmittal(WcstatRecord record) {
        listener.transmittal(record);
    }

    @Override
    public void filing(Filing filing) {
        listener.filing(filing);
    }

    @Override
    public void problem(ReadProblem problem) {
        if (problem.kind() != ReadProblem.Kind.OTHER_STATE && ++faults > MOST_FAULTS) {
            throw new BadInputException("Reading stopped on line " + problem.line() + ", after "
                    + Shown.count(MOST_FAULTS, "faulty record") + ". Get the file again.");
        }
        listener.problem(problem);
    }
}
