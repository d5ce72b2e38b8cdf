package unitdesk.unit;

import java.math.BigDecimal;

/** An exposure, which is written like money but may be a count in tenths. */
record QuantityKind() implements DecimalKind {
    @Override
    public BigDecimal parse(String text, Parser parser) throws Unparsable {
        return Numerals.money(text);
    }
}
