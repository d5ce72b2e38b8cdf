package unitdesk.reference;

import java.util.List;
import unitdesk.unit.Values;

/** The tables that ship with UnitDesk, and where each came from. */
public enum CodeTable {
    CLASSES(
            "pa-classes",
            "Pennsylvania classes",
            Classification.COLUMNS,
            "Codes from the rate table of wcclasscode.com (CC BY 4.0). The name_origin column tells a published name from a model-written hint."),
    STATISTICAL_CODES(
            "statistical-codes",
            "Statistical codes",
            StatisticalCode.COLUMNS,
            "The PCRB's Unit Statistical Reporting guidebook (September 2024), and circulars 1453, 1652, 1740 and 1796."),
    REPORT_CODES(
            "report-codes",
            "Report codes",
            ListedCode.REPORT_CODES,
            "A public machine parse of the WCIO's WCSTAT specification, not compared with the manual itself."),
    INJURY_CODES(
            "injury-codes",
            "Part, nature and cause codes",
            ListedCode.INJURY_CODES,
            "The WCIO's codes as New York's Workers' Compensation Board and public claim files list them. The names are ours; part 47 has no source."),
    STATES("states", "States", StateCode.COLUMNS, "The WCIO's numeric state codes, without territories."),
    SHORT_RATE(
            "short-rate",
            "Short-rate table",
            ShortRateBand.COLUMNS,
            "The standard one-year table. It agrees with the guidebook at 181 days, and was not compared with the Pennsylvania Basic Manual."),
    CLASS_RULES(
            "class-rules",
            "Class combinations",
            ClassRule.COLUMNS,
            "The guidebook's six rules under Illegal Class Combination."),
    CATASTROPHES("catastrophes", "Catastrophe numbers", Catastrophe.COLUMNS, "PCRB circular 1796."),
    DEATH_BENEFITS(
            "death-benefits",
            "Death benefits",
            Benefits.DEATH_COLUMNS,
            "77 P.S. 561 and 19 Del. C. 2330, not compared with the bureau's manual."),
    MAXIMUM_BENEFITS(
            "max-weekly-benefit",
            "Weekly maximums",
            Benefits.MAXIMUM_COLUMNS,
            "The states' published notices; for 2013, 2014, 2023, 2024 and 2026 as law firms quote them. Years are missing, and for those no maximum is known."),
    SCHEDULED_WEEKS(
            "scheduled-weeks",
            "Scheduled weeks",
            Benefits.WEEKS_COLUMNS,
            "The guidebook's two tables of scheduled indemnity."),
    RULE_VALUES(
            "rule-values",
            "Dates and limits of the checks",
            RuleValues.COLUMNS,
            "The guidebook, the circulars and the notes of the WCSTAT layout. The limits for non-compensable claims and unusual values are our own choice.");

    private final String fileName;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // a record of immutable parts
    private final Columns columns;

    private final String origin;

    CodeTable(String fileName, String title, Columns columns, String origin) {
        this.fileName = fileName;
        this.title = title;
        this.columns = columns;
        this.origin = origin;
    }

    /** The file's name, without its extension. */
    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    public Columns columns() {
        return columns;
    }

    public String origin() {
        return origin;
    }

    /** The rows that ship with UnitDesk. A test checks them, so the start does not. */
    List<Values> shippedRows() {
        return Table.shipped(CodeTable.class, fileName + ".csv").parse(columns.form(), CodeTables.PARSER);
    }
}
