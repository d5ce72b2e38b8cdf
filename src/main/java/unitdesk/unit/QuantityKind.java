package unitdesk.unit;

import java.math.BigDecimal;

/** An exposure, which is written like money but may be a count in tenths. */
record QuantityKind() implements DecimalKind {
    @Override
    public BigDecimal parse(String text, Parser parser) throws Unparsable {
        BigDecimal quantity = Numerals.money(text);
        // Spelled again with three decimals, it would be taken for thousands.
        return quantity.scale() == 3 ? quantity.setScale(4) : quantity;
    }
}
