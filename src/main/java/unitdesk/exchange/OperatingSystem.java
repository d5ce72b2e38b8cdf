package unitdesk.exchange;

import unitdesk.unit.Internal;

/** The systems on which UnitDesk behaves differently. */
@Internal
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX;

    /** It is read each time, so that a test can name another. Any other Unix counts as Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }
}
