package unitdesk.book;

import static unitdesk.book.SimulatedBureau.claimNumber;
import static unitdesk.book.SimulatedBureau.cut;
import static unitdesk.book.SimulatedBureau.put;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Other software that files for the same carrier. It makes its records from what the bureau holds, by their positions. */
public final class OtherSystem {
    private final SimulatedBureau bureau;
    private int files;

    public OtherSystem(SimulatedBureau bureau) {
        this.bureau = bureau;
    }

    /** A claim with another weekly wage, which is in no total. */
    public static String withWage(String record, int wage) {
        return put(record, 74, 78, wage);
    }

    public static String withMedical(String record, int dollars) {
        return put(put(record, 92, 100, dollars), 183, 191, dollars);
    }

    /** Another claim like this one, closed, and with an accident of its own. */
    public static String closedCopy(String record, String number, String accidentDate) {
        String copy =
                put(put(put(record, 55, accidentDate), 61, "%12s".formatted(number)), 150, "%-18s".formatted(number));
        return put(put(put(copy, 73, "1"), 174, cut(record, 83, 91)), 183, cut(record, 92, 100));
    }

    /** A correction of a level or, for the level after the last, its subsequent report, with these revised claims. */
    public String losses(String fein, int level, List<String> revised) {
        Map<String, String> held = new TreeMap<>(bureau.claims(fein, level));
        Map<String, String> sent = new TreeMap<>();
        if (!bureau.levels(fein).contains(level)) {
            held.values().stream()
                    .filter(SimulatedBureau::isOpen)
                    .forEach(record -> sent.put(claimNumber(record), record));
        }
        revised.forEach(record -> sent.put(claimNumber(record), record));
        List<String> records = new ArrayList<>();
        sent.keySet().stream()
                .filter(held::containsKey)
                .forEach(number -> records.add(put(held.get(number), 121, "P")));
        records.addAll(sent.values());
        held.putAll(sent);
        String totals = zeroTotals();
        for (int[] at : SimulatedBureau.LOSS_TOTALS) {
            totals = put(totals, at[0], at[1], SimulatedBureau.sum(held.values(), at[2], at[3]));
        }
        return file(fein, level, "L", records, totals);
    }

    /** A correction of the payroll of class 0608, on a policy whose every rate is 5. */
    public String payroll(String fein, int payroll) {
        String old = bureau.exposures(fein).stream()
                .filter(record -> cut(record, 43, 46).equals("0608"))
                .findFirst()
                .orElseThrow();
        long total =
                SimulatedBureau.sum(bureau.exposures(fein), 67, 76) - SimulatedBureau.figure(old, 67, 76) + payroll;
        return file(
                fein,
                1,
                "E",
                List.of(put(old, 121, "P"), put(put(old, 67, 76, payroll), 77, 85, payroll / 20)),
                put(put(put(zeroTotals(), 42, 52, total), 63, 72, total / 20), 73, 83, total / 20));
    }

    private static String zeroTotals() {
        return " ".repeat(40) + "6" + "0".repeat(141) + " ".repeat(68);
    }

    private String file(String fein, int level, String type, List<String> records, String totals) {
        boolean correction = bureau.levels(fein).contains(level);
        SimulatedBureau.Report last = bureau.last(fein, correction ? level : Collections.max(bureau.levels(fein)));
        String link = last.link()
                + Integer.toString(level, 36).toUpperCase(Locale.ROOT)
                + Integer.toString(correction ? last.sequence() + 1 : 0, 36).toUpperCase(Locale.ROOT);
        List<String> report = new ArrayList<>();
        report.add(
                put(put(last.header(), 122, correction ? type : " "), 189, "00  00000" + " ".repeat(18) + "00000000"));
        report.addAll(last.all('2'));
        report.addAll(records);
        report.add(put(totals, 109, 113, report.size() + 1));
        files++;
        String transmittal = put(
                put(put(" ".repeat(250), 1, "$!+WORKCOMP+!$"), 48, "WCS00007" + "25%03dV77S".formatted(files)),
                130,
                "20260115");
        String control =
                put(put(put(put(" ".repeat(250), 1, "9".repeat(16)), 41, "9"), 42, 49, report.size() + 1), 50, 56, 1);
        return Stream.of(
                        Stream.of(transmittal), report.stream().map(record -> put(record, 1, link)), Stream.of(control))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }
}
