package unitdesk.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.ids;
import static unitdesk.Fixtures.unit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import unitdesk.check.Review;
import unitdesk.reference.CodeTable;
import unitdesk.reference.Csv;
import unitdesk.reference.Reference;
import unitdesk.reference.Table;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Unit;

class UserTablesTest {
    @TempDir
    Path folder;

    private final List<String> complaints = new ArrayList<>();

    private UserTables tables() {
        return new DataFolder(folder).tables();
    }

    private Reference inForce() {
        return REFERENCE.with(tables().load(complaints::add));
    }

    private void install(CodeTable table, UserTables.Mode mode, String csv) {
        Disk.write(folder.resolve("mine.csv"), csv);
        tables().install(table, mode, folder.resolve("mine.csv"), inForce());
    }

    @Test
    void anAddedCodeEntersItsLineAndItsOriginIsKept() {
        Unit unit = unit("+9999 - 0.1");
        assertThat(ids(Review.of(unit, inForce()))).contains("class-unknown");
        install(
                CodeTable.STATISTICAL_CODES,
                UserTables.Mode.EXTEND,
                "code,name,group,line,sign,states\n9999,Test credit,standard,50,-,PA\n");
        Review review = Review.of(unit, inForce());
        assertThat(ids(review)).isEmpty();
        assertThat(review.worksheet().total(50)).hasToString("-641");
        assertThat(tables().origin(CodeTable.STATISTICAL_CODES))
                .contains("guidebook", "Extended with", "mine.csv", "01/15/2026");
        tables().restore(CodeTable.STATISTICAL_CODES);
        assertThat(ids(Review.of(unit, inForce()))).contains("class-unknown");
    }

    @Test
    void datesAreData() {
        Unit unit = unit("+claim;c0.accidentDate=2023-07-01;c0.nature=83;c0.catastrophe=12");
        assertThat(ids(Review.of(unit, inForce()))).isEqualTo("catastrophe");
        install(
                CodeTable.CATASTROPHES,
                UserTables.Mode.REPLACE,
                "code,name,from,to\n12,COVID-19,2019-12-01,2023-12-31\n");
        assertThat(ids(Review.of(unit, inForce()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CLASSES           | code,basis/608,payroll/661,hourly                  | Row 3, column basis: "hourly" is not payroll
            CLASSES           | code,basis/608,payroll/0608,payroll                | Row 3, column code: An earlier row
            CLASSES           | code,name/608,Cement                               | no column "basis"
            CLASSES           | code,basis                                         | no rows
            STATISTICAL_CODES | code,name,group,line,sign,states/1,A,standard,5,+,PA | Line 5 takes no code
            REPORT_CODES      | list,code,name,states/claim_status,0,Open,PA       | no row of the list
            RULE_VALUES       | name,value/covid-catastrophe,twelve                | Row 2
            """)
    void aBadTableIsRefusedWithItsRowAndCauseAndTheOldOneStays(CodeTable table, String rows, String message) {
        assertThatThrownBy(() -> install(table, UserTables.Mode.REPLACE, rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(tables().isChanged(table)).isFalse();
        assertThat(inForce().tables().rows(table)).isEqualTo(REFERENCE.tables().rows(table));
    }

    @ParameterizedTest
    @EnumSource(CodeTable.class)
    void aSavedCopyOfAnyTableInstalls(CodeTable table) {
        install(
                table,
                UserTables.Mode.REPLACE,
                Csv.write(Table.of(table.columns().form(), REFERENCE.tables().rows(table)), ','));
        assertThat(inForce().tables().rows(table)).isEqualTo(REFERENCE.tables().rows(table));
        assertThat(complaints).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aShippedTablePassesTheChecksThatAUsersMust(CodeTable table) {
        assertThat(REFERENCE.tables().rows(table)).isNotEmpty();
        assertThat(table.columns().faults(REFERENCE.tables().rows(table))).isEmpty();
    }

    @Test
    void aTablesOriginIsBackedUpWithIt() {
        install(
                CodeTable.STATISTICAL_CODES,
                UserTables.Mode.EXTEND,
                "code,name,group,line,sign,states\n9999,Test credit,standard,50,-,PA\n");
        assertThat(new DataFolder(folder).userFiles())
                .containsExactly("tables/statistical-codes.added.csv", "tables/statistical-codes.added.csv.origin");
    }
}
