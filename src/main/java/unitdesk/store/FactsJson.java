package unitdesk.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.exchange.Json;
import unitdesk.month.ReportFacts;
import unitdesk.unit.Dollars;
import unitdesk.unit.ReportLevel;

/** A line's facts as the database keeps them. They can be worked out again from the policy. */
final class FactsJson {
    private FactsJson() {}

    static String write(ReportFacts facts) {
        ArrayNode json = Json.array()
                .add(facts.expiration().map(LocalDate::toString).orElse(""))
                .add(facts.premium()
                        .map(premium -> premium.amount().toPlainString())
                        .orElse(""))
                .add(facts.claims())
                .add(facts.found())
                .add(facts.held())
                .add(facts.rejected());
        ArrayNode earlier = json.addArray();
        facts.earlier()
                .forEach(level -> earlier.addArray().add(level.level().number()).add(level.claims()));
        return Json.compact(json);
    }

    static ReportFacts read(String text) {
        if (text.isEmpty()) {
            return ReportFacts.NONE;
        }
        JsonNode json = Json.read(text);
        List<ReportFacts.Earlier> earlier = new ArrayList<>();
        json.path(6)
                .forEach(level -> earlier.add(new ReportFacts.Earlier(
                        new ReportLevel(level.path(0).asInt()), level.path(1).asInt())));
        return new ReportFacts(
                filled(json.path(0)).map(LocalDate::parse),
                filled(json.path(1)).map(amount -> new Dollars(new BigDecimal(amount))),
                json.path(2).asInt(),
                json.path(3).asText(),
                json.path(4).asText(),
                json.path(5).asBoolean(),
                earlier);
    }

    private static Optional<String> filled(JsonNode node) {
        return Optional.of(node.asText()).filter(text -> !text.isEmpty());
    }
}
