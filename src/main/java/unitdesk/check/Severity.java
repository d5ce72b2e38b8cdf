package unitdesk.check;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Severity {
    /** The bureau would reject it, or the format cannot hold it. */
    ERROR,
    /** Probably wrong. */
    WARNING,
    /** Accepted, but the bureau's analysts will ask about it. */
    INQUIRY;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
