package unitdesk.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.Set;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ClaimMemo;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Offset;
import unitdesk.unit.Parser;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Values;

/** A claim's memo to and from its keys in a unit file. */
final class MemoJson {
    private static final Form.Builder MEMO_FIELDS = new Form.Builder();
    private static final Field<Dollars> NET_INCURRED =
            MEMO_FIELDS.optional("", "netIncurred", "Net incurred", Kinds.AMOUNT, "");
    private static final Field<ReportLevel> CONFIRMED_AT =
            MEMO_FIELDS.optional("", "confirmedAt", "Level", Kinds.LEVEL, "");
    private static final Form MEMO = MEMO_FIELDS.build();

    private static final Form.Builder OFFSET_FIELDS = new Form.Builder();
    private static final Field<Offset.Cause> CAUSE =
            OFFSET_FIELDS.required("", "cause", "The cause", Kinds.named(Offset.Cause.class), "");
    private static final Field<Dollars> AMOUNT = OFFSET_FIELDS.required("", "amount", "The amount", Kinds.AMOUNT, "");
    private static final Field<Dollars> INDEMNITY =
            OFFSET_FIELDS.optional("", "indemnityPart", "Indemnity part", Kinds.AMOUNT, "");
    private static final Form OFFSET = OFFSET_FIELDS.build();

    private static final String OFFSETS = "offsets";
    private static final String FORMER_NUMBERS = "formerNumbers";

    private MemoJson() {}

    static ObjectNode tree(ClaimMemo memo) {
        ObjectNode tree = ValuesJson.write(
                with(with(MEMO.blank(), NET_INCURRED, memo.netIncurred()), CONFIRMED_AT, memo.confirmedAt()));
        for (Offset offset : memo.offsets()) {
            tree.withArrayProperty(OFFSETS)
                    .add(ValuesJson.write(with(
                            OFFSET.blank().with(CAUSE, offset.cause()).with(AMOUNT, offset.amount()),
                            INDEMNITY,
                            offset.indemnityPart())));
        }
        memo.formerNumbers()
                .forEach(number -> tree.withArrayProperty(FORMER_NUMBERS).add(number));
        return tree;
    }

    static ClaimMemo read(JsonNode tree, String path, Parser parser) {
        Values memo = sound(ValuesJson.read(tree, path, MEMO, Set.of(OFFSETS, FORMER_NUMBERS), parser), path);
        return new ClaimMemo(
                ValuesJson.list(tree, path, OFFSETS, (node, at) -> {
                    Values offset = sound(ValuesJson.read(node, at, OFFSET, Set.of(), parser), at);
                    return new Offset(offset.require(CAUSE), offset.require(AMOUNT), offset.get(INDEMNITY));
                }),
                memo.get(NET_INCURRED),
                memo.get(CONFIRMED_AT),
                ValuesJson.list(tree, path, FORMER_NUMBERS, (node, at) -> node.asText()));
    }

    private static <T> Values with(Values values, Field<T> field, Optional<T> value) {
        return value.map(found -> values.with(field, found)).orElse(values);
    }

    /** No form shows these values, so one that is wrong cannot be kept for the user to mend. */
    private static Values sound(Values values, String path) {
        for (Field<?> field : values.form().fields()) {
            values.complaint(field).ifPresent(complaint -> {
                throw new BadInputException(complaint).in(ValuesJson.join(path, field.key()));
            });
        }
        return values;
    }
}
