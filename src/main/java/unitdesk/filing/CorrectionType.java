package unitdesk.filing;

import java.util.Optional;
import java.util.stream.Stream;

/** What a correction corrects. */
public enum CorrectionType {
    HEADER("H", "Header correction"),
    EXPOSURE("E", "Exposure correction"),
    LOSS("L", "Loss correction"),
    TOTALS("T", "Totals correction"),
    MULTIPLE("M", "Correction of several kinds");

    private final String code;
    private final String title;

    CorrectionType(String code, String title) {
        this.code = code;
        this.title = title;
    }

    static Optional<CorrectionType> of(String code) {
        return Stream.of(values()).filter(type -> type.code.equals(code)).findFirst();
    }

    public String code() {
        return code;
    }

    public String title() {
        return title;
    }
}
