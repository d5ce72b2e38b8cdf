package unitdesk.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.CodeLists;
import unitdesk.unit.Field;
import unitdesk.unit.Member;
import unitdesk.unit.Parser;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** The code tables in force: those that ship, with whatever the user has replaced or added. Immutable. */
public final class CodeTables implements CodeLists {
    /** Reading a table needs no other table and no calendar. With this date, a two-digit year is 1970 to 2069. */
    public static final Parser PARSER = new Parser(CodeLists.NONE, LocalDate.of(2064, 1, 1));

    private final Map<CodeTable, List<Values>> rows;
    private final Map<ClassCode, Classification> classes;
    private final Map<ClassCode, StatisticalCode> statisticalCodes;
    private final List<ShortRateBand> shortRate;
    private final List<ClassRule> classRules;
    private final Map<Integer, Catastrophe> catastrophes;
    private final Values ruleValues;
    private final Map<String, List<Code>> lists = new HashMap<>();
    private final Map<String, Map<String, Code>> index = new HashMap<>();

    private CodeTables(Map<CodeTable, List<Values>> rows) {
        this.rows = rows;
        classes = byKey(all(CodeTable.CLASSES, Classification::of), Classification::code);
        statisticalCodes = byKey(all(CodeTable.STATISTICAL_CODES, StatisticalCode::of), StatisticalCode::code);
        catastrophes = byKey(all(CodeTable.CATASTROPHES, Catastrophe::of), Catastrophe::number);
        shortRate = all(CodeTable.SHORT_RATE, ShortRateBand::of);
        classRules = all(CodeTable.CLASS_RULES, ClassRule::of);
        ruleValues = RuleValues.of(rows(CodeTable.RULE_VALUES));
        for (CodeTable table : List.of(CodeTable.REPORT_CODES, CodeTable.INJURY_CODES)) {
            rows(table).forEach(row -> list(ListedCode.list(row), ListedCode.code(row)));
        }
        rows(CodeTable.STATES).forEach(row -> list(STATES, StateCode.code(row)));
        Benefits.members(rows(CodeTable.SCHEDULED_WEEKS)).forEach(member -> list(Member.LIST, member));
        Stream.concat(classes.keySet().stream(), statisticalCodes.keySet().stream())
                .distinct()
                .sorted()
                .forEach(code -> list(CLASSES, classOrCode(code)));
    }

    public static CodeTables shipped() {
        Map<CodeTable, List<Values>> rows = new EnumMap<>(CodeTable.class);
        for (CodeTable table : CodeTable.values()) {
            rows.put(table, table.shippedRows());
        }
        return new CodeTables(rows);
    }

    /** These tables with one replaced. A replacement that leaves UnitDesk without something it needs is refused. */
    public CodeTables with(CodeTable table, List<Values> replacement) {
        if (replacement.isEmpty()) {
            throw new BadInputException("The table has no rows.");
        }
        Map<CodeTable, List<Values>> changed = new EnumMap<>(rows);
        changed.put(table, replacement);
        CodeTables tables = new CodeTables(changed);
        for (String list : lists.keySet()) {
            if (!tables.lists.containsKey(list)) {
                throw new BadInputException(
                        "The table has no row of the list " + list + ". To add codes, extend the table instead.");
            }
        }
        return tables;
    }

    public List<Values> rows(CodeTable table) {
        return rows.getOrDefault(table, List.of());
    }

    public Optional<Classification> classification(ClassCode code) {
        return Optional.ofNullable(classes.get(code));
    }

    public Optional<StatisticalCode> statistical(ClassCode code) {
        return Optional.ofNullable(statisticalCodes.get(code));
    }

    /** Claims go to classes, to loadings and to workfare, and to no other statistical code. */
    public boolean takesClaims(ClassCode code) {
        return classes.containsKey(code)
                || statistical(code).map(StatisticalCode::takesClaims).orElse(true);
    }

    /** All statistical codes, in the table's order. */
    public List<StatisticalCode> statisticalCodes() {
        return List.copyOf(statisticalCodes.values());
    }

    /** The first code that enters a line of the algorithm. */
    public Optional<StatisticalCode> codeOfLine(int line) {
        return statisticalCodes.values().stream()
                .filter(code -> code.line() == line)
                .findFirst();
    }

    /** Where a user's band overlaps an earlier one, the later wins. */
    public Optional<Integer> shortRatePercent(long days) {
        return shortRate.stream()
                .filter(band -> band.firstDay() <= days && days <= band.lastDay())
                .reduce((earlier, later) -> later)
                .map(ShortRateBand::percent);
    }

    public Benefits benefits() {
        return new Benefits(this);
    }

    public List<ClassRule> classRules() {
        return classRules;
    }

    public Optional<Catastrophe> catastrophe(int number) {
        return Optional.ofNullable(catastrophes.get(number));
    }

    /** One of the {@link RuleValues}. */
    public <T> T rule(Field<T> value) {
        return ruleValues.require(value);
    }

    @Override
    public List<Code> codes(String list) {
        return Collections.unmodifiableList(lists.getOrDefault(list, List.of()));
    }

    @Override
    public Optional<Code> find(String list, String value) {
        return Optional.ofNullable(index.getOrDefault(list, Map.of()).get(value));
    }

    private Code classOrCode(ClassCode code) {
        // 0994 is both the volunteer firefighters' class and the flat decrease.
        String name = Stream.concat(
                        classification(code).map(Classification::name).stream(),
                        statistical(code).map(StatisticalCode::name).stream())
                .collect(Collectors.joining(" / "));
        Set<State> states = statistical(code).map(StatisticalCode::states).orElse(Set.of(State.values()));
        return new Code(code.digits(), name, "", states);
    }

    private void list(String list, Code code) {
        lists.computeIfAbsent(list, name -> new ArrayList<>()).add(code);
        Map<String, Code> byValue = index.computeIfAbsent(list, name -> new HashMap<>());
        byValue.put(code.value(), code);
        if (!code.alias().isEmpty()) {
            byValue.put(code.alias(), code);
        }
    }

    private <T> List<T> all(CodeTable table, Function<Values, T> read) {
        return rows(table).stream().map(read).toList();
    }

    private static <K, T> Map<K, T> byKey(List<T> items, Function<T, K> key) {
        Map<K, T> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(key.apply(item), item));
        return map;
    }
}
