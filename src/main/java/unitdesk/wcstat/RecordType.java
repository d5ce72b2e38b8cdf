package unitdesk.wcstat;

import java.util.List;
import java.util.Optional;

/** The kinds of record, in the order in which a file holds them. */
public enum RecordType {
    TRANSMITTAL("ETR", "Transmittal"),
    HEADER("1", "Header"),
    NAME("2", "Name"),
    ADDRESS("3", "Address"),
    EXPOSURE("4", "Exposure"),
    LOSS("5", "Loss"),
    TOTALS("6", "Unit totals"),
    CASE_A("7A", "Case report"),
    CASE_B("7B", "Case report"),
    CASE_C("7C", "Case report"),
    CASE_D("7D", "Case report"),
    CASE_E("7E", "Case report"),
    CASE_F("7F", "Case report"),
    CASE_G("7G", "Case report"),
    CASE_H("7H", "Case report"),
    CASE_I("7I", "Case report"),
    CASE_J("7J", "Case report"),
    FILE_CONTROL("9", "File control");

    static final String TRANSMITTAL_LABEL = "$!+WORKCOMP+!$";
    /** The record type stands right after the forty positions of link data. */
    static final int LINK_WIDTH = 40;

    private static final List<RecordType> ALL = List.of(values());

    private final String code;
    private final String title;

    RecordType(String code, String title) {
        this.code = code;
        this.title = title;
    }

    /** The type that a line of a file claims to be. */
    public static Optional<RecordType> of(String line) {
        if (line.startsWith(TRANSMITTAL_LABEL)) {
            return Optional.of(TRANSMITTAL);
        }
        for (RecordType type : ALL) {
            if (type != TRANSMITTAL && line.startsWith(type.code, LINK_WIDTH)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    public String code() {
        return code;
    }

    public String title() {
        return title;
    }

    /** Whether such records belong to a unit, and so begin with its link data. */
    boolean isOfUnit() {
        return this != TRANSMITTAL && this != FILE_CONTROL;
    }

    public boolean isCaseReport() {
        return code.startsWith("7");
    }
}
