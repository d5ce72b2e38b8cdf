package unitdesk.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import unitdesk.book.Reading;
import unitdesk.check.Rule;

/** Passes findings on as they come. A difference between levels waits, since a later report may mend it. */
final class Findings {
    private final Reading reading;
    private final Consumer<PrintedFinding> out;
    private final Map<String, List<PrintedFinding>> waiting = new LinkedHashMap<>();

    Findings(Reading reading, Consumer<PrintedFinding> out) {
        this.reading = reading;
        this.out = out;
    }

    void add(String dossier, List<PrintedFinding> findings) {
        for (PrintedFinding finding : findings) {
            if (finding.rule() == Rule.OTHER_LEVELS) {
                waiting.computeIfAbsent(dossier, any -> new ArrayList<>()).add(finding);
            } else {
                out.accept(finding);
            }
        }
    }

    /** Passes on the differences that still stand. */
    void flush() {
        waiting.forEach((dossier, findings) -> {
            if (!reading.levelsAgree(dossier)) {
                findings.forEach(out);
            }
        });
        waiting.clear();
    }
}
