package unitdesk.unit;

import java.math.BigDecimal;

/** A rate or factor, as a decimal or a percentage. */
record FactorKind() implements DecimalKind {
    @Override
    public BigDecimal parse(String text, Parser parser) throws Unparsable {
        return text.endsWith("%")
                ? Numerals.number(text.substring(0, text.length() - 1).strip(), "a percentage")
                        .movePointLeft(2)
                : Numerals.number(text, "a number");
    }
}
