package unitdesk.ui.tables;

import java.util.List;
import java.util.Map;
import unitdesk.exchange.table.LossBasis;
import unitdesk.exchange.table.TableAnswers;
import unitdesk.ui.desk.Settings;
import unitdesk.unit.Header;

/** The answers about columns and words that hold from one table to the next. Those about one file alone are not kept. */
record RememberedAnswers(Settings settings, String kind) {
    private static final String WORDS = "word.";

    TableAnswers read() {
        return new TableAnswers(
                settings.texts(columns()),
                settings.texts(WORDS),
                Map.of(),
                List.of(),
                TableAnswers.Payroll.UNSAID,
                LossBasis.UNSAID,
                false);
    }

    void keep(TableAnswers answers) {
        answers.columns().forEach((heading, key) -> {
            if (!heading.startsWith("#")) {
                settings.setText(columns() + heading, key);
            }
        });
        answers.words().forEach((word, code) -> {
            if (!word.startsWith(Header.POLICY_NUMBER.key())) {
                settings.setText(WORDS + word, code);
            }
        });
    }

    private String columns() {
        return "column." + kind + ".";
    }
}
