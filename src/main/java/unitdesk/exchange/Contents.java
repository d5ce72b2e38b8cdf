package unitdesk.exchange;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.filing.Filing;
import unitdesk.filing.ReadProblem;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Header;
import unitdesk.unit.Parser;
import unitdesk.unit.Unit;
import unitdesk.wcstat.WcstatRecord;

/**
 * All that a file holds.
 *
 * @param sent the day that a WCSTAT file was made, if its transmittal record says
 */
public record Contents(
        Path file, List<Unit> units, List<Filing> filings, List<ReadProblem> problems, Optional<LocalDate> sent) {
    public static Contents read(Path file, Parser parser) {
        List<Unit> units = new ArrayList<>();
        List<Filing> filings = new ArrayList<>();
        List<ReadProblem> problems = new ArrayList<>();
        List<LocalDate> dates = new ArrayList<>();
        InputFile.read(file, parser, new InputFile.Listener() {
            @Override
            public void transmittal(WcstatRecord record) {
                Header.BLANK
                        .withText(Header.EFFECTIVE, record.get("processed"), parser)
                        .get(Header.EFFECTIVE)
                        .ifPresent(dates::add);
            }

            @Override
            public void unit(Unit unit) {
                units.add(unit);
            }

            @Override
            public void filing(Filing filing) {
                filings.add(filing);
            }

            @Override
            public void problem(ReadProblem problem) {
                problems.add(problem);
            }
        });
        if (units.isEmpty() && filings.isEmpty() && problems.isEmpty()) {
            throw new BadInputException("The file has no report in it.").in(file);
        }
        return new Contents(file, units, filings, problems, dates.stream().findFirst());
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }
}
