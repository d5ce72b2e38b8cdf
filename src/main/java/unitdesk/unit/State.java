package unitdesk.unit;

/** The states whose bureaus UnitDesk reports to. */
public enum State {
    PA("37", "Pennsylvania"),
    DE("07", "Delaware");

    private final String number;
    private final String fullName;

    State(String number, String fullName) {
        this.number = number;
        this.fullName = fullName;
    }

    /** The two-digit code that records carry. */
    public String number() {
        return number;
    }

    public String fullName() {
        return fullName;
    }
}
