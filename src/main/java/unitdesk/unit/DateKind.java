package unitdesk.unit;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A date in any of the usual American spellings. The month comes before the day. */
record DateKind() implements Kind<LocalDate> {
    private static final String YEAR = "(?<y>\\d{4}|\\d{2})";
    private static final String MIDNIGHT = "(?:[T ](?:0?0:00(?::00)?|12:00(?::00)? AM))?";
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "(?<y>\\d{4})[-/.](?<m>\\d{1,2})[-/.](?<d>\\d{1,2})" + MIDNIGHT,
                    "(?<m>\\d{1,2})[-/.](?<d>\\d{1,2})[-/.]" + YEAR + MIDNIGHT,
                    // No month is 19 or 20, so eight digits that start so can only start with the year.
                    "(?<y>(?:19|20)\\d{2})(?<m>\\d{2})(?<d>\\d{2})",
                    "(?<m>\\d{2})(?<d>\\d{2})" + YEAR,
                    "(?<d>\\d{1,2})[- ](?<m>[A-Za-z]{3,9})\\.?[- ]" + YEAR,
                    "(?<m>[A-Za-z]{3,9})\\.? (?<d>\\d{1,2}),? " + YEAR)
            .map(Pattern::compile)
            .toList();

    @Override
    public LocalDate parse(String text, Parser parser) throws Unparsable {
        for (Pattern spelling : SPELLINGS) {
            Matcher date = spelling.matcher(text);
            if (date.matches()) {
                int year = Integer.parseInt(date.group("y"));
                return date(
                        date.group("y").length() == 2 ? parser.fullYear(year) : year,
                        month(date.group("m")),
                        Integer.parseInt(date.group("d")));
            }
        }
        throw new Unparsable("is not a date. Type the month, day and year, as in 4/1/2023 or 040123.");
    }

    @Override
    public String show(LocalDate value, CodeLists lists) {
        return Shown.date(value);
    }

    private static LocalDate date(int year, int month, int day) throws Unparsable {
        if (month < 1 || month > 12) {
            throw new Unparsable("has no month " + month + ". The month comes before the day.");
        }
        YearMonth yearMonth = YearMonth.of(year, month);
        if (!yearMonth.isValidDay(day)) {
            throw new Unparsable("is not a day of that month, which has " + yearMonth.lengthOfMonth() + " days.");
        }
        return yearMonth.atDay(day);
    }

    private static int month(String text) throws Unparsable {
        if (Digits.only(text)) {
            return Integer.parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new Unparsable("does not name a month."))
                .getValue();
    }
}
