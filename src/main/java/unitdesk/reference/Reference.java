package unitdesk.reference;

import java.time.LocalDate;
import unitdesk.unit.Parser;

/** Everything beside a unit that its worksheet, findings and records depend on. */
public record Reference(CodeTables tables, CarrierData carrier, LocalDate today) {
    public Parser parser() {
        return new Parser(tables, today);
    }

    public Reference with(CarrierData changed) {
        return new Reference(tables, changed, today);
    }

    public Reference with(CodeTables changed) {
        return new Reference(changed, carrier, today);
    }
}
