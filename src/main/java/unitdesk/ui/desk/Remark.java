package unitdesk.ui.desk;

import java.util.List;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.check.Severity;

/** A line under a field: a finding, or a word on what will be written or what was filed. */
public record Remark(Tone tone, String text, List<Action> actions) {
    /** How a remark looks. Each has an icon of its own, so colour is never the only sign. */
    public enum Tone {
        ERROR,
        WARNING,
        INQUIRY,
        SETTLED,
        CHANGED,
        HINT;

        public static Tone of(Severity severity) {
            return switch (severity) {
                case ERROR -> ERROR;
                case WARNING -> WARNING;
                case INQUIRY -> INQUIRY;
            };
        }

        public static Tone of(Finding finding) {
            return finding.isOpen() ? of(finding.severity()) : SETTLED;
        }
    }

    public Remark(Tone tone, String text) {
        this(tone, text, List.of());
    }

    /** A finding's message, and the user's note on it. */
    public static String textOf(Finding finding) {
        String lead = finding.rule() == Rule.DRAFT_CONFLICT
                ? " Chosen: "
                : finding.severity() == Severity.ERROR ? " Overridden: " : " Answered: ";
        return finding.message() + finding.note().map(note -> lead + note).orElse("");
    }

    /** A key that is equal for two remarks that look the same. */
    public List<Object> looks() {
        return List.of(tone, text, actions.stream().map(Action::label).toList());
    }
}
