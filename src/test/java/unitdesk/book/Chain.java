package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.Fixtures;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.filing.Development;
import unitdesk.filing.Dossier;
import unitdesk.filing.Reduction;
import unitdesk.filing.Sent;
import unitdesk.filing.Transmission;
import unitdesk.ui.desk.AnswerActions;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.FindingActions;
import unitdesk.ui.desk.UnitActions;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/**
 * One seeded run of a clerk's actions in random order, on two policies that compete for three policy numbers. Each claim's
 * occupation is a tag that outlasts its number. Only the other system ever changes a weekly wage.
 */
final class Chain {
    private static final int STEPS = 60;
    private static final List<String> CLASSES = List.of("0608", "0661");

    private final Random random;
    private final boolean hasSecondThoughts;
    private final Clerk clerk;
    private final String prefix;
    private final SimulatedBureau bureau = new SimulatedBureau();
    private final OtherSystem other = new OtherSystem(bureau);
    private final Map<String, String> feins = new LinkedHashMap<>();
    private final List<String> toImport = new ArrayList<>();
    private final Set<String> removed = new HashSet<>();
    private final Set<String> overruled = new HashSet<>();
    private final Set<String> knownTwice = new HashSet<>();
    private final List<String> log = new ArrayList<>();
    private final Map<String, Integer> counts;
    private String id;
    private int serial;

    /** {@code counts} is told what came to pass, so that a run which tries nothing cannot go unnoticed. */
    Chain(long seed, Clerk clerk, Map<String, Integer> counts) {
        hasSecondThoughts = seed % 3 == 1;
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.clerk = clerk;
        this.prefix = "W" + seed + "N";
        this.counts = counts;
    }

    void run() {
        try {
            begin();
            for (int step = 0; step < STEPS; step++) {
                step();
            }
            export();
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(
                    "Chain " + prefix + ": " + e.getMessage() + "\nafter\n" + String.join("\n", log), e);
        }
    }

    private void begin() {
        String fein = "23000000" + feins.size();
        id = clerk.add(Fixtures.edit(
                Unit.BLANK,
                "carrier=12345;policyNumber=" + prefix + 0
                        + ";state=DE;effective=2015-04-01;expiration=2016-04-01;name=Insured " + feins.size() + ";fein="
                        + fein + ";+0608 100000 5;+0661 20000 5"));
        feins.put(id, fein);
        log.add("new policy " + fein);
        for (int claims = 1 + random.nextInt(3); claims > 0; claims--) {
            addClaim();
        }
        clerk.restart();
    }

    private void step() {
        id = pick(List.copyOf(feins.keySet()));
        List<ReportLevel> levels = clerk.desk.library().get(id).levels();
        if (levels.isEmpty()) {
            return;
        }
        clerk.open(id, pick(levels).number());
        int choice = random.nextInt(100);
        log.add(feins.get(id) + " at " + clerk.opened().level().number() + ", choice " + choice);
        if (choice < 40) {
            edit();
        } else if (choice < 48) {
            next();
        } else if (choice < 52) {
            clerk.filing().proposeSameChange();
        } else if (choice < 55) {
            recovery();
        } else if (choice < 76) {
            export();
        } else if (choice < 83) {
            fileElsewhere();
        } else if (choice < 85) {
            importFiles();
        } else if (choice < 91) {
            answer();
        } else if (choice < 95) {
            undo();
        } else if (choice < 97) {
            clerk.restart();
        } else if (choice < 98 && clerk.opened().isCorrection()) {
            new UnitActions(clerk.desk).deleteDraft();
        } else if (feins.size() < 2) {
            begin();
        }
    }

    private void edit() {
        clerk.correct(id, clerk.opened().level().number());
        Unit unit = clerk.opened().unit();
        int row = unit.losses().isEmpty() ? -1 : random.nextInt(unit.losses().size());
        int choice = random.nextInt(12);
        log.add("  edit " + choice
                + (row < 0 ? "" : " of " + unit.losses().get(row).require(Claim.NUMBER)));
        if (choice < 2 || (row < 0 && choice < 9)) {
            addClaim();
        } else if (choice < 6) {
            revalue(row);
        } else if (choice == 6) {
            remove(row);
        } else if (choice == 7) {
            clerk.type(Place.claim(row, Claim.NUMBER), "K" + ++serial);
        } else if (choice == 8) {
            clerk.type(Place.claim(row, Claim.CLASS), pick(CLASSES));
        } else if (choice == 9) {
            clerk.type(Place.header(Header.POLICY_NUMBER), prefix + random.nextInt(3));
        } else if (choice == 10) {
            clerk.type(Place.header(Header.ADDRESS), ++serial + " Example Road");
        } else if (clerk.opened().canEditExposure()) {
            clerk.type(Place.exposure(0, 0, Exposure.EXPOSURE), Integer.toString(payroll()));
        }
    }

    private int payroll() {
        return 20 * (1000 + random.nextInt(9000));
    }

    private void addClaim() {
        int row = clerk.opened().unit().losses().size();
        String at = ";c" + row + ".";
        serial++;
        clerk.edit("+claim" + at + "claimNumber=K" + serial + at + "weeklyWage=" + at + "occupation=T" + serial + at
                + "accidentDate=" + LocalDate.of(2015, 4, 1).plusDays(serial) + valuation(row));
    }

    /** A later level that carried a closed claim has to report it by itself once it is reopened, and then follows no longer. */
    private void revalue(int row) {
        Claim was = clerk.opened().unit().losses().get(row);
        clerk.edit(valuation(row));
        if (!was.isOpen() && clerk.opened().unit().losses().get(row).isOpen()) {
            overruled.add(was.require(Claim.OCCUPATION));
        }
    }

    private String valuation(int row) {
        String at = ";c" + row + ".";
        boolean closed = random.nextBoolean();
        int indemnity = 1000 + random.nextInt(90_000);
        int medical = 1000 + random.nextInt(90_000);
        return at + "status=" + (closed ? 1 : 0) + at + "incurredIndemnity=" + indemnity + at + "incurredMedical="
                + medical + at + "paidIndemnity=" + (closed ? indemnity : indemnity / 2) + at + "paidMedical="
                + (closed ? medical : medical / 3);
    }

    private void remove(int row) {
        removed.add(clerk.opened().unit().losses().get(row).require(Claim.OCCUPATION));
        clerk.edit("-c" + row);
    }

    private void next() {
        List<ReportLevel> levels = clerk.filing().nextLevels();
        if (!levels.isEmpty()) {
            clerk.filing().nextReport(levels.get(random.nextInt(Math.min(2, levels.size()))));
        }
    }

    private void recovery() {
        List<Development> claims = Development.all(clerk.opened().levels());
        if (!claims.isEmpty()) {
            clerk.filing()
                    .apply(
                            "Recovery",
                            Reduction.ofRecovery(Dollars.of(900), Dollars.of(100), Optional.empty())
                                    .recovered(pick(claims), "03", false));
            count("recoveries");
        }
    }

    /** Only edits are undone for good. The bureau does not forget a filing because the clerk does. */
    private void undo() {
        Editor editor = clerk.desk.editor();
        List<List<Sent>> before = histories();
        editor.undo();
        if (!histories().equals(before) || random.nextBoolean()) {
            editor.redo();
        }
        assertThat(histories()).isEqualTo(before);
    }

    private List<List<Sent>> histories() {
        return feins.keySet().stream()
                .map(policy -> clerk.desk.library().get(policy).sent())
                .toList();
    }

    private void fileElsewhere() {
        String fein = feins.get(id);
        List<Integer> levels = bureau.levels(fein);
        if (levels.isEmpty()) {
            return;
        }
        int level = random.nextInt(5) == 0 && Collections.max(levels) < 10 ? Collections.max(levels) + 1 : pick(levels);
        List<String> held = List.copyOf(bureau.claims(fein, level).values());
        int choice = held.isEmpty() ? 0 : random.nextInt(5);
        serial++;
        String file = choice == 0
                ? other.payroll(fein, payroll())
                : other.losses(
                        fein,
                        level,
                        List.of(
                                choice == 1
                                        ? OtherSystem.closedCopy(
                                                pick(held),
                                                "X" + serial,
                                                LocalDate.of(2015, 4, 1)
                                                        .plusDays(serial)
                                                        .toString()
                                                        .replace("-", "")
                                                        .substring(2))
                                        : choice == 2
                                                ? OtherSystem.withMedical(pick(held), 1000 + serial)
                                                : OtherSystem.withWage(pick(held), serial)));
        log.add("  elsewhere " + choice + " at " + level);
        assertThat(bureau.receive(file)).isEmpty();
        toImport.add(clerk.dated(file));
    }

    /** The files come in any order, one at a time or together. One that was left out gets in once the others are there. */
    private void importFiles() {
        if (toImport.isEmpty()) {
            return;
        }
        Collections.shuffle(toImport, random);
        if (random.nextBoolean()) {
            toImport.forEach(clerk::addToHistory);
        }
        clerk.addToHistory(toImport.toArray(String[]::new));
        assertThat(clerk.lastTold()).doesNotContain("left out");
        log.add("  imported " + toImport.size());
        count("imports");
        toImport.clear();
        assertSameFilings();
    }

    private void answer() {
        importFiles();
        Dossier dossier = clerk.desk.library().get(id);
        List<Sent> awaiting = dossier.sent().stream()
                .filter(sent -> sent.status() == Sent.Status.EXPORTED)
                .toList();
        if (awaiting.isEmpty()) {
            return;
        }
        Sent sent = pick(awaiting);
        Map<Integer, List<String>> seen = seen(dossier.levels());
        clerk.open(id, 1);
        clerk.desk.editor().selectFiling(Optional.of(dossier.sent().indexOf(sent)));
        if (random.nextBoolean()) {
            new AnswerActions(clerk.desk).accept();
            return;
        }
        log.add("  reject " + sent.name());
        new AnswerActions(clerk.desk).reject();
        if (hasSecondThoughts && random.nextInt(3) == 0 && tookBack(dossier)) {
            assertSameFilings();
            assertThat(seen(dossier.levels())).isEqualTo(seen);
            return;
        }
        SimulatedBureau.Report rejected = bureau.taken().stream()
                .filter(report -> report.fein().equals(feins.get(id))
                        && report.level() == sent.filing().level().number()
                        && report.sequence() == sent.filing().number().sequence())
                .findFirst()
                .orElseThrow();
        List<SimulatedBureau.Report> fallen = bureau.reject(rejected);
        // What a later level had reported by itself comes back as it was, whatever the level below has had since.
        Stream.concat(Stream.of(rejected), fallen.stream())
                .filter(report -> report.level() > 1)
                .flatMap(report -> report.all('5').stream())
                .forEach(record -> overruled.add(tag(record)));
        count(fallen.isEmpty() ? "rejections" : "rejections with others");
        assertThat(clerk.resting)
                .as("%s, and the bureau drops %s", clerk.lastTold(), fallen)
                .hasSameSizeAs(fallen);
        assertSameFilings();
        // A rejection loses none of the work.
        assertThat(seen(dossier.levels())).isEqualTo(seen);
    }

    /** The rejection was a mistake, and each report that fell is marked as accepted. That is not tried where another policy has had its link data. */
    private boolean tookBack(Dossier before) {
        List<Sent> now = clerk.desk.library().get(id).sent();
        List<Integer> fallen = IntStream.range(0, now.size())
                .filter(at -> before.sent().get(at).stands() && !now.get(at).stands())
                .boxed()
                .toList();
        boolean shared = before.history().links().stream()
                .flatMap(link -> clerk.desk.library().withLink(link).stream())
                .anyMatch(other -> !other.id().equals(id));
        if (shared || fallen.size() != 1 + clerk.resting.size()) {
            return false;
        }
        log.add("  take it back");
        count("rejections taken back");
        for (int position : fallen) {
            clerk.desk.editor().selectFiling(Optional.of(position));
            new AnswerActions(clerk.desk).accept();
        }
        return true;
    }

    private void assertSameFilings() {
        feins.forEach((policy, fein) -> assertThat(clerk.desk.library().get(policy).history().filings().stream()
                        .map(filing ->
                                filing.level().number() + "-" + filing.number().sequence()))
                .containsExactlyInAnyOrderElementsOf(bureau.taken().stream()
                        .filter(report -> report.fein().equals(fein))
                        .map(report -> report.level() + "-" + report.sequence())
                        .toList()));
    }

    private void export() {
        importFiles();
        mend();
        Set<ReportLevel> chosen =
                new TreeSet<>(clerk.desk.library().get(id).drafts().keySet());
        if (chosen.size() > 1 && random.nextInt(3) == 0) {
            chosen.remove(pick(List.copyOf(chosen)));
        }
        Map<Integer, List<String>> seen = seen(chosen);
        ExportPlan plan = clerk.plan(Map.of(id, chosen));
        log.add("  export " + chosen + " " + seen + " "
                + plan.reports().stream()
                        .map(report -> report.effect()
                                + report.refusal().orElse("")
                                + report.obstacles().stream()
                                        .map(Finding::message)
                                        .toList())
                        .toList());
        if (!plan.isReady()) {
            count(plan.filings().isEmpty() ? "nothing to export" : "exports stopped");
            return;
        }
        String fein = feins.get(id);
        Map<Integer, Map<String, String>> before = bureau.levels(fein).stream()
                .collect(Collectors.toMap(level -> level, level -> bureau.claims(fein, level)));
        boolean test = random.nextInt(12) == 0;
        assertThat(bureau.receive(clerk.export(plan, test ? Transmission.Type.TEST : Transmission.Type.STANDARD, "")))
                .isEmpty();
        assertSameFilings();
        if (!test) {
            plan.filings()
                    .forEach(filing -> count(filing.previousLink().isPresent() ? "link corrections" : filing.kind()));
            seen.forEach((level, lines) -> {
                if (bureau.levels(fein).contains(level)) {
                    assertThat(held(fein, level)).as("level %d", level).isEqualTo(lines);
                }
            });
            before.forEach((level, claims) -> assertNothingLost(claims, bureau.claims(fein, level), plan));
            boolean warned = plan.reports().stream()
                    .flatMap(report -> report.findings().stream())
                    .anyMatch(finding -> finding.rule() == Rule.OTHER_LEVELS);
            for (int level : bureau.levels(fein)) {
                Set<String> twice = countedTwice(bureau.claims(fein, level));
                if (warned) {
                    knownTwice.addAll(twice);
                }
                assertThat(twice)
                        .as("claims that count twice at level %d unannounced", level)
                        .isSubsetOf(knownTwice);
            }
        }
    }

    private void assertNothingLost(Map<String, String> before, Map<String, String> after, ExportPlan plan) {
        String said = plan.reports().stream().map(PlannedReport::effect).collect(Collectors.joining("; "));
        before.forEach((number, record) -> {
            List<String> now = after.values().stream()
                    .filter(one -> tag(one).equals(tag(record)))
                    .toList();
            if (now.isEmpty()) {
                assertThat(said)
                        .as("what was said of %s", number)
                        .containsPattern("(?i)(takes out|no longer holds|renumbers) [^;]*\\b(" + number + "\\b|more)");
                assertThat(removed.contains(tag(record)) || said.contains("no longer holds"))
                        .as("%s was removed by the user", number)
                        .isTrue();
            } else if (!overruled.contains(tag(record))) {
                assertThat(now.stream()
                                .mapToLong(one -> SimulatedBureau.figure(one, 74, 78))
                                .max()
                                .orElseThrow())
                        .as("the other system's wage of %s", number)
                        .isGreaterThanOrEqualTo(SimulatedBureau.figure(record, 74, 78));
            }
        });
    }

    /** Takes the offered fix of every error, and of most differences between levels. A conflict goes either way. */
    private void mend() {
        for (int round = 0; round < 8; round++) {
            boolean mended = false;
            for (ReportLevel level : clerk.desk.library().get(id).drafts().keySet()) {
                clerk.open(id, level.number());
                Optional<Finding> finding = clerk.opened().review().findings().stream()
                        .filter(one -> one.isOpen()
                                && one.fix().isPresent()
                                && (one.severity() == Severity.ERROR
                                        || (one.rule() == Rule.OTHER_LEVELS && random.nextInt(3) > 0)))
                        .findFirst();
                if (finding.isPresent()) {
                    mend(finding.get());
                    mended = true;
                }
            }
            if (!mended) {
                return;
            }
        }
    }

    private void mend(Finding finding) {
        log.add("  mend at " + clerk.opened().level().number() + ": " + finding.message());
        count(finding.rule().id());
        boolean conflict = finding.rule() == Rule.DRAFT_CONFLICT;
        if (conflict && finding.place().part() == Place.Part.CLAIM) {
            String tag =
                    clerk.opened().unit().losses().get(finding.place().row()).require(Claim.OCCUPATION);
            overruled.add(tag);
            knownTwice.add(tag);
            if (finding.fix().orElseThrow().label().equals("Take it out")) {
                removed.add(tag);
            }
        }
        if (conflict && random.nextBoolean()) {
            new FindingActions(clerk.desk).note(finding);
        } else {
            new FindingActions(clerk.desk).fix(finding);
        }
    }

    /** What the clerk sees on opening each level, or on beginning its correction. */
    private Map<Integer, List<String>> seen(Collection<ReportLevel> levels) {
        Map<Integer, List<String>> seen = new TreeMap<>();
        for (ReportLevel level : levels) {
            clerk.open(id, level.number());
            Unit unit = clerk.opened().isDraft()
                    ? clerk.opened().unit()
                    : clerk.opened().levels().current(level);
            List<String> lines = new ArrayList<>(unit.losses().stream()
                    .map(claim -> Stream.of(
                                    Claim.NUMBER,
                                    Claim.CLASS,
                                    Claim.STATUS,
                                    Claim.WEEKLY_WAGE,
                                    Claim.INCURRED_INDEMNITY,
                                    Claim.INCURRED_MEDICAL,
                                    Claim.RECOVERY,
                                    Claim.PAID_INDEMNITY,
                                    Claim.PAID_MEDICAL)
                            .map(field -> claim.require(field).toString().replace(",", ""))
                            .collect(Collectors.joining(" ")))
                    .sorted()
                    .toList());
            lines.add(unit.header().require(Header.POLICY_NUMBER));
            if (level.isFirst()) {
                lines.add(unit.periods().get(0).exposures().stream()
                        .map(row -> row.require(Exposure.EXPOSURE).longValue())
                        .sorted()
                        .toList()
                        .toString());
            }
            seen.put(level.number(), lines);
        }
        return seen;
    }

    private List<String> held(String fein, int level) {
        List<String> lines = new ArrayList<>(bureau.claims(fein, level).values().stream()
                .map(record -> String.join(
                        " ",
                        SimulatedBureau.claimNumber(record),
                        SimulatedBureau.cut(record, 43, 46),
                        SimulatedBureau.cut(record, 73, 73),
                        figure(record, 74, 78),
                        figure(record, 83, 91),
                        figure(record, 92, 100),
                        SimulatedBureau.cut(record, 127, 128),
                        figure(record, 174, 182),
                        figure(record, 183, 191)))
                .sorted()
                .toList());
        lines.add(bureau.last(fein, level).policyNumber());
        if (level == 1) {
            lines.add(bureau.exposures(fein).stream()
                    .map(record -> SimulatedBureau.figure(record, 67, 76))
                    .sorted()
                    .toList()
                    .toString());
        }
        return lines;
    }

    private static Set<String> countedTwice(Map<String, String> claims) {
        Set<String> once = new HashSet<>();
        return claims.values().stream()
                .map(Chain::tag)
                .filter(tag -> !once.add(tag))
                .collect(Collectors.toSet());
    }

    private static String figure(String record, int from, int to) {
        return Long.toString(SimulatedBureau.figure(record, from, to));
    }

    private static String tag(String record) {
        return SimulatedBureau.cut(record, 150, 167).strip();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
