package unitdesk.unit;

import java.math.BigDecimal;

/** A percentage with decimals, as 66.67. A fraction is refused, since 0.51 is far more likely to mean 51. */
record PercentKind() implements DecimalKind {
    @Override
    public BigDecimal parse(String text, Parser parser) throws Unparsable {
        BigDecimal percent = Numerals.number(text.replaceFirst("\\s*%$", ""), "a percentage");
        if (percent.compareTo(BigDecimal.valueOf(100)) > 0
                || (percent.signum() > 0 && percent.compareTo(BigDecimal.ONE) < 0)) {
            throw new Unparsable("is not a percentage from 1 to 100. For 51%, type 51.");
        }
        return percent;
    }
}
