package unitdesk.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import unitdesk.exchange.Json;
import unitdesk.exchange.UnitFile;
import unitdesk.filing.Conflict;
import unitdesk.filing.DraftBase;
import unitdesk.unit.Field;
import unitdesk.unit.Parser;
import unitdesk.unit.Place;

/** A draft's base to and from the text in which it is stored. */
final class BaseJson {
    private BaseJson() {}

    static String write(DraftBase base) {
        ObjectNode root = Json.object();
        root.set("unit", UnitFile.tree(base.unit()));
        for (Conflict conflict : base.conflicts()) {
            root.withArrayProperty("conflicts")
                    .addObject()
                    .put("part", conflict.part().name())
                    .put("period", conflict.period())
                    .put("subject", conflict.subject())
                    .put("field", conflict.field().map(Field::key).orElse(""))
                    .put("was", conflict.was())
                    .put("mine", conflict.mine())
                    .put("theirs", conflict.theirs());
        }
        if (base.returned()) {
            root.put("returned", true);
        }
        return Json.compact(root);
    }

    static Optional<DraftBase> read(@Nullable String text, Parser parser) {
        if (text == null) {
            return Optional.empty();
        }
        JsonNode root = Json.read(text);
        List<Conflict> conflicts = new ArrayList<>();
        for (JsonNode conflict : root.path("conflicts")) {
            Place.Part part = Place.Part.valueOf(conflict.path("part").asText());
            conflicts.add(new Conflict(
                    part,
                    conflict.path("period").asInt(),
                    conflict.path("subject").asText(),
                    part.form().field(conflict.path("field").asText()),
                    conflict.path("was").asText(),
                    conflict.path("mine").asText(),
                    conflict.path("theirs").asText()));
        }
        return Optional.of(new DraftBase(
                UnitFile.unit(root.path("unit"), parser),
                conflicts,
                root.path("returned").asBoolean()));
    }
}
