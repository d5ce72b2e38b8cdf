package unitdesk.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.PARSER;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final List<Form> FORMS = List.of(Header.FORM, Period.FORM, Exposure.FORM, Claim.FORM);

    private static Field<?> field(String key) {
        return FORMS.stream()
                .flatMap(form -> form.field(key).stream())
                .findFirst()
                .orElseThrow();
    }

    private static <T> String canonical(Field<T> field, String text) {
        return field.kind().canonical(((Entry.Valid<T>) PARSER.parse(field, text)).value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            effective    | 2023-04-01        | 2023-04-01
            effective    | 4/1/2023          | 2023-04-01
            effective    | 4/1/23            | 2023-04-01
            effective    | 040123            | 2023-04-01
            effective    | 04012023          | 2023-04-01
            effective    | 20230401          | 2023-04-01
            effective    | 1-Apr-2023        | 2023-04-01
            effective    | April 1, 2023     | 2023-04-01
            effective    | 1/1/31            | 2031-01-01
            effective    | 1/1/32            | 1932-01-01
            premium      | $1,234            | 1234
            premium      | 1234.00           | 1234
            premium      | 1 234             | 1234
            premium      | $ -               | 0
            premium      | 1234.49           | 1234
            premium      | 1234.50           | 1235
            rate         | 0.05              | 0.05
            rate         | .05               | 0.05
            rate         | 5%                | 0.05
            class        | 953               | 0953
            class        | clerical office   | 0953
            injuryType   | 5                 | 05
            injuryType   | 06 - Medical only | 06
            state        | pa                | PA
            state        | 37                | PA
            state        | 7                 | DE
            state        | Delaware          | DE
            jurisdiction | 29                | NJ
            status       | Closed            | 1
            level        | A                 | 10
            multistate   | Y                 | true
            multistate   | yes               | true
            multistate   | FALSE             | false
            fein         | 23-1234567        | 231234567
            policyNumber | wc 100-00.01      | WC1000001
            name         | Café “Zoë” – Søn’s | Cafe "Zoe" - Son's
            """)
    void readsWhatAPersonWouldType(String key, String typed, String value) {
        assertThat(canonical(field(key), typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            effective  | 13/1/2023 | month comes before the day
            effective  | 2/30/2023 | has 28 days
            effective  | 4/1/202   | not a date
            premium    | 12O0      | the letter O
            premium    | -5        | negative
            premium    | (500)     | negative
            premium    | 1,23      | exactly three digits
            premium    | 180.559   | type 180,559
            premium    | 1e9       | the letter e
            class      | 12345     | has 4 digits
            class      | Marina    | 0716 and 6826
            state      | NJ        | not PA or DE
            level      | 11        | is not 1, 2
            fein       | 23123456  | nine digits
            name       | 北京 Co   | cannot hold
            claimCount | 1.5       | whole number
            """)
    void keepsWhatDoesNotParseAndSaysWhy(String key, String typed, String cause) {
        Entry<?> entry = PARSER.parse(field(key), typed);
        assertThat(entry.text()).isEqualTo(typed);
        assertThat(((Entry.Invalid<?>) entry).complaint()).contains(cause);
    }

    @Test
    void aControlCharacterIsRefusedAndSpelledOut() {
        assertThat(((Entry.Invalid<?>) PARSER.parse(Header.NAME, "Two\nlines")).complaint())
                .contains("<U+000A>");
    }

    @Property(seed = "1")
    void anyTextIsKeptAndAValueSurvivesBothOfItsSpellings(
            @ForAll String noise, @ForAll @IntRange(max = 99_999_999) int number) {
        for (String text : List.of(
                noise, Integer.toString(number), Integer.toString(number % 100), number % 1000 + "." + number % 97)) {
            FORMS.forEach(form -> form.fields().forEach(field -> roundTrip(field, text)));
        }
    }

    @Property(seed = "3", tries = 300)
    void noMutationOfASoundValueLetsAnExceptionEscape(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> sound = List.of(
                "4/1/2023",
                "2023-04-01",
                "1 Apr 23",
                "040123",
                "$1,234.56",
                "0.0241",
                "9.1%",
                "0608 Flat cement work",
                "23-1234567",
                "PA",
                "10000 9.1%; 200000 11.3%",
                "01-05 09");
        String strange = "0123456789 ,.-+/%$eE:;()\u0000\u00a0٣９";
        StringBuilder text = new StringBuilder(sound.get(random.nextInt(sound.size())));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            String piece = String.valueOf(strange.charAt(random.nextInt(strange.length())))
                    .repeat(List.of(0, 1, 1, 12, 5000).get(random.nextInt(5)));
            text.replace(at, at + random.nextInt(2), piece);
        }
        FORMS.forEach(form -> form.fields().forEach(field -> roundTrip(field, text.toString())));
    }

    private static <T> void roundTrip(Field<T> field, String text) {
        Entry<T> entry = PARSER.parse(field, text);
        assertThat(entry.text()).isEqualTo(text);
        if (entry instanceof Entry.Valid<T> valid) {
            for (String spelling :
                    List.of(field.kind().canonical(valid.value()), field.kind().show(valid.value(), PARSER.lists()))) {
                assertThat(PARSER.parse(field, spelling)).isEqualTo(new Entry.Valid<>(spelling, valid.value()));
            }
        }
    }

    @Property(seed = "2")
    void centsRoundHalfUp(@ForAll @LongRange(max = 99_999_999_999L) long cents) {
        String typed = String.format(Locale.US, "$%,d.%02d", cents / 100, cents % 100);
        assertThat(canonical(Exposure.PREMIUM, typed)).isEqualTo(Long.toString((cents + 50) / 100));
    }

    @Test
    void aLevelIsValuedFromTheFirstOfThePolicysMonth() {
        assertThat(ReportLevel.FIRST.valuedOn(LocalDate.of(2020, 10, 17))).isEqualTo("2022-04-01");
        assertThat(new ReportLevel(3).dueOn(LocalDate.of(2020, 10, 17))).isEqualTo("2024-06-01");
    }
}
