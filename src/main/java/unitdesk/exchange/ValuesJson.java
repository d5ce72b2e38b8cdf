package unitdesk.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Entry;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Keyed;
import unitdesk.unit.Parser;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.Spelling;
import unitdesk.unit.Values;

/** A form's values to and from a JSON object. Text is kept as it was typed, whether or not it parses. */
public final class ValuesJson {
    /** A number like 1e999999 is kept in that spelling, and so does not parse. */
    private static final int MOST_PLACES = 40;

    private ValuesJson() {}

    public static ObjectNode write(Keyed<?> keyed) {
        return write(keyed, Json.object());
    }

    static ObjectNode write(Keyed<?> keyed, ObjectNode into) {
        for (Field<?> field : keyed.values().form().fields()) {
            if (keyed.has(field)) {
                int dot = field.key().indexOf('.');
                ObjectNode owner =
                        dot < 0 ? into : into.withObjectProperty(field.key().substring(0, dot));
                put(owner, field.key().substring(dot + 1), field, keyed);
            }
        }
        return into;
    }

    private static <T> void put(ObjectNode owner, String key, Field<T> field, Keyed<?> keyed) {
        Entry<T> entry = keyed.entry(field);
        Optional<T> canonical =
                keyed.get(field).filter(value -> field.kind().canonical(value).equals(entry.text()));
        if (canonical.isPresent() && canonical.get() instanceof Boolean yes) {
            owner.put(key, yes);
        } else if (canonical.isPresent() && (field.kind().isFigure() || canonical.get() instanceof ReportLevel)) {
            owner.put(key, new BigDecimal(entry.text()));
        } else {
            owner.put(key, entry.text());
        }
    }

    public static Values read(JsonNode object, Form form, Parser parser) {
        return read(object, "", form, Set.of(), parser);
    }

    /**
     * A key that is neither a field's nor one of {@code otherKeys} is refused: a misspelled amount would otherwise be
     * reported as zero.
     */
    static Values read(JsonNode object, String path, Form form, Set<String> otherKeys, Parser parser) {
        requireObject(object, path);
        Values values = form.blank();
        for (Map.Entry<String, JsonNode> property : flattened(object, path, form, otherKeys)) {
            String key = property.getKey();
            Field<?> field = form.field(key).orElseThrow(() -> unknown(path, key, form, otherKeys));
            JsonNode value = property.getValue();
            // Some programs write every number with a point, also a level or a code.
            boolean whole = !field.kind().isFigure()
                    && value.isBigDecimal()
                    && value.decimalValue().scale() == 1;
            String text = text(value, join(path, key));
            values = values.withText(field, whole ? text.replaceFirst("\\.0$", "") : text, parser);
        }
        return values;
    }

    private static List<Map.Entry<String, JsonNode>> flattened(
            JsonNode object, String path, Form form, Set<String> otherKeys) {
        List<Map.Entry<String, JsonNode>> flat = new ArrayList<>();
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            String key = property.getKey();
            if (otherKeys.contains(key) || property.getValue().isNull()) {
                continue;
            }
            if (form.field(key).isEmpty()
                    && form.fields().stream().anyMatch(field -> field.key().startsWith(key + "."))) {
                requireObject(property.getValue(), join(path, key));
                property.getValue()
                        .properties()
                        .forEach(inner -> flat.add(Map.entry(key + "." + inner.getKey(), inner.getValue())));
            } else {
                flat.add(property);
            }
        }
        return flat;
    }

    /** Reads each element of a list that may be left out. */
    static <T> List<T> list(JsonNode owner, String path, String key, BiFunction<JsonNode, String, T> read) {
        JsonNode list = owner.path(key);
        if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
            throw new BadInputException(join(path, key) + " must be a list in square brackets.");
        }
        return IntStream.range(0, list.size())
                .mapToObj(index -> read.apply(list.get(index), join(path, key) + "[" + index + "]"))
                .toList();
    }

    static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private static void requireObject(JsonNode node, String path) {
        if (!node.isObject()) {
            throw new BadInputException((path.isEmpty() ? "The JSON" : path) + " must be an object in curly brackets.");
        }
    }

    private static String text(JsonNode value, String path) {
        if (value.isContainerNode()) {
            throw new BadInputException(path + " must be a single value, not a list or an object.");
        }
        if (value.isBigDecimal() && Math.abs((long) value.decimalValue().scale()) <= MOST_PLACES) {
            return value.decimalValue().toPlainString();
        }
        return value.isNull() ? "" : value.asText();
    }

    private static BadInputException unknown(String path, String key, Form form, Set<String> otherKeys) {
        String hint = Stream.concat(form.fields().stream().map(Field::key), otherKeys.stream())
                .filter(known -> key.length() < 100
                        && Spelling.distance(known.toLowerCase(Locale.ROOT), key.toLowerCase(Locale.ROOT)) <= 2)
                .findFirst()
                .map(known -> " Did you mean " + Shown.quoted(known) + "?")
                .orElse("");
        return new BadInputException(Shown.quoted(join(path, key)) + " is not a key that UnitDesk knows." + hint);
    }
}
