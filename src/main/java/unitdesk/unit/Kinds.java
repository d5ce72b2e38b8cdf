package unitdesk.unit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The kinds of field. */
public final class Kinds {
    /** Words that a record must be able to hold. */
    public static final Kind<String> TEXT = new TextKind(false);
    /** A policy or claim number. */
    public static final Kind<String> IDENTIFIER = new TextKind(true);
    /** Words that never reach a record, in any script. */
    public static final Kind<String> FREE_TEXT = (text, parser) -> text;

    public static final Kind<LocalDate> DATE = new DateKind();
    public static final Kind<Dollars> AMOUNT = new AmountKind();
    /** Payroll or a count of persons. The class decides how it is rounded. */
    public static final Kind<BigDecimal> QUANTITY = new QuantityKind();

    public static final Kind<BigDecimal> FACTOR = new FactorKind();
    public static final Kind<Integer> WHOLE_NUMBER = new WholeNumberKind(false);
    public static final Kind<Integer> WHOLE_PERCENT = new WholeNumberKind(true);
    public static final Kind<BigDecimal> PERCENT = new PercentKind();
    public static final Kind<String> YEAR_AND_MONTH = new DigitsKind("a year and month of four digits", true, 4);
    public static final Kind<Boolean> YES_NO = new YesNoKind();
    public static final Kind<ClassCode> CLASS = new ClassKind();
    public static final Kind<CodeSet> CODES = (text, parser) -> CodeSet.parse(text);
    public static final Kind<Graduation> GRADUATION = Graduation::parse;
    public static final Kind<String> CARRIER = new DigitsKind("a carrier code of five digits", true, 5);
    public static final Kind<String> FEIN = new DigitsKind("a FEIN of nine digits", false, 9);
    public static final Kind<String> PHONE = new DigitsKind("a number of ten digits", false, 10);
    public static final Kind<String> ZIP = new DigitsKind("a ZIP code of five or nine digits", false, 5, 9);
    public static final Kind<String> ANY_STATE = code(CodeLists.STATES, 2);

    public static final Kind<State> STATE = choice(
            List.of(State.values()),
            state -> new Code(state.name(), state.fullName(), state.number(), Set.of(State.values())));

    public static final Kind<ReportLevel> LEVEL = new ChoiceKind<>(
            IntStream.rangeClosed(1, ReportLevel.LAST.number())
                    .mapToObj(ReportLevel::new)
                    .toList(),
            level ->
                    new Code(Integer.toString(level.number()), level.toString(), level.code(), Set.of(State.values())));

    private Kinds() {}

    /** A code of the named list, whose numbers have the given width. */
    static Kind<String> code(String list, int width) {
        return new CodeKind(list, width);
    }

    /** One of a fixed set of values. */
    public static <T> Kind<T> choice(List<T> values, Function<T, Code> code) {
        return new ChoiceKind<>(values, code);
    }

    /** One of an enum's constants, spelled in lower case with hyphens. */
    public static <E extends Enum<E>> Kind<E> named(Class<E> type) {
        return choice(
                List.of(type.getEnumConstants()),
                value -> new Code(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), ""));
    }
}
