package unitdesk.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.check.Outgoing;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.Disk;
import unitdesk.filing.Dossier;
import unitdesk.filing.FiledUnits;
import unitdesk.filing.Filing;
import unitdesk.store.Autosave;
import unitdesk.store.Listing;
import unitdesk.unit.Claim;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** What the benchmarks work on. Files are made once, under target/benchmarks. */
public final class Workloads {
    static final Path FOLDER = Path.of("target/benchmarks");
    private static final int PATTERNS = 200;

    private Workloads() {}

    /** The contractor, with more classes and claims. One claim in five has lost time. */
    public static Unit unit(int rows, int claims) {
        Unit contractor = Fixtures.exampleUnit("contractor");
        Set<String> have = contractor.periods().get(0).exposures().stream()
                .map(row -> row.require(Exposure.CLASS).digits())
                .collect(Collectors.toSet());
        List<Exposure> more = Fixtures.REFERENCE.tables().codes(CodeLists.CLASSES).stream()
                .filter(code -> !have.contains(code.value())
                        && code.value().compareTo("0100") > 0
                        && code.value().compareTo("0900") < 0)
                .limit(rows - have.size())
                .map(code -> Exposure.BLANK
                        .withText(Exposure.CLASS, code.value(), Fixtures.PARSER)
                        .withText(Exposure.EXPOSURE, "50000", Fixtures.PARSER)
                        .withText(Exposure.RATE, "2.5", Fixtures.PARSER))
                .toList();
        if (have.size() + more.size() != rows) {
            throw new IllegalArgumentException("There are not " + rows + " classes");
        }
        List<String> causes = List.of("10", "16", "25", "29", "56");
        return contractor
                .changeRows(0, all -> all.addAll(1, more))
                .withLosses(IntStream.range(0, claims)
                        .mapToObj(index -> contractor
                                .losses()
                                .get(index % 5 == 0 ? 0 : 1)
                                .with(Claim.NUMBER, "C" + index)
                                .with(Claim.CAUSE, causes.get(index / 5 / 365 % causes.size()))
                                .with(
                                        Claim.ACCIDENT_DATE,
                                        LocalDate.of(2023, 4, 1).plusDays(index / 5 % 365)))
                        .toList());
    }

    /** A policy filed at four levels, with its open claims revalued each year, and a correction begun at one of them. */
    public static Dossier fourLevels(int claims, int corrected) {
        Dossier dossier = Dossier.create();
        Unit unit = Fixtures.edit(unit(25, claims), "policyNumber=WC4LEVELS" + claims + "L" + corrected);
        for (int level = 1; level <= 4; level++) {
            unit = Fixtures.edit(unit, "level=" + level)
                    .changeLosses(all -> all.replaceAll(claim -> claim.isOpen()
                            ? claim.with(
                                    Claim.INCURRED_MEDICAL,
                                    claim.require(Claim.INCURRED_MEDICAL).plus(Dollars.of(100)))
                            : claim));
            dossier = dossier.withDraft(unit)
                    .exported(
                            Outgoing.of(unit, dossier.history(), Fixtures.REFERENCE)
                                    .filing()
                                    .orElseThrow(),
                            "out.txt",
                            Fixtures.TODAY);
        }
        return dossier.withDraft(new FiledUnits(dossier, Fixtures.REFERENCE).at(new ReportLevel(corrected)));
    }

    /** A WCSTAT file of seeded random first reports, each of its own policy. */
    public static Path file(int units) {
        Path file = FOLDER.resolve(units + ".wcstat");
        if (!Files.exists(file)) {
            Disk.makeFolder(FOLDER);
            List<Filing> patterns = IntStream.range(0, PATTERNS)
                    .mapToObj(seed -> Fixtures.file(new RandomUnits(seed).unit()))
                    .toList();
            Disk.write(file, out -> {
                for (int batch = 0; batch < units / PATTERNS; batch++) {
                    int first = batch * PATTERNS;
                    out.write(Fixtures.bytes(IntStream.range(0, PATTERNS)
                            .mapToObj(index -> numbered(patterns.get(index), first + index))
                            .toArray(Filing[]::new)));
                }
            });
        }
        return file;
    }

    private static Filing numbered(Filing filing, int number) {
        return Filing.of(
                        filing.records().stream()
                                .map(record -> record.with("policyNumber", "WC" + number))
                                .toList(),
                        Fixtures.PARSER)
                .orElseThrow();
    }

    /** A data folder with so many drafts, of which the first was left open. */
    static DataFolder data(int units) {
        DataFolder folder = new DataFolder(FOLDER.resolve("data-" + units).toAbsolutePath());
        if (!Files.exists(folder.path())) {
            folder.create();
            try (Autosave autosave = new Autosave(folder, Clock.systemUTC())) {
                for (int index = 0; index < units; index++) {
                    Dossier dossier = Dossier.empty("unit-" + index)
                            .withDraft(Fixtures.edit(
                                    new RandomUnits(index).unit(), "policyNumber=WC" + (1_000_000 + index)));
                    autosave.save(dossier.id(), store -> store.save(dossier, Listing.of(dossier, Fixtures.REFERENCE)));
                }
                autosave.save("open", store -> store.saveSetting("unit", "unit-0 1"));
            }
        }
        return folder;
    }
}
