package unitdesk.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Set;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Member;
import unitdesk.unit.Parser;
import unitdesk.unit.Reserve;

/** A reserve worksheet's inputs as JSON: a file of its own, or the {@code reserve} of a claim in a unit file. */
public final class ReserveFile {
    private ReserveFile() {}

    public static Reserve read(Path file, Parser parser) {
        return Json.readFile(file, tree -> read(tree, "", parser));
    }

    static Reserve read(JsonNode object, String path, Parser parser) {
        return new Reserve(
                ValuesJson.read(object, path, Reserve.FORM, Set.of("beneficiaries", "members"), parser),
                ValuesJson.list(
                        object,
                        path,
                        "beneficiaries",
                        (person, at) ->
                                new Beneficiary(ValuesJson.read(person, at, Beneficiary.FORM, Set.of(), parser))),
                ValuesJson.list(
                        object,
                        path,
                        "members",
                        (member, at) -> new Member(ValuesJson.read(member, at, Member.FORM, Set.of(), parser))));
    }

    static ObjectNode tree(Reserve reserve) {
        ObjectNode tree = ValuesJson.write(reserve);
        reserve.beneficiaries()
                .forEach(person -> tree.withArrayProperty("beneficiaries").add(ValuesJson.write(person)));
        reserve.members().forEach(member -> tree.withArrayProperty("members").add(ValuesJson.write(member)));
        return tree;
    }
}
