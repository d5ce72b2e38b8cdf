package unitdesk.unit;

/** A count, or a percentage that records hold without decimals. */
record WholeNumberKind(boolean percent) implements Kind<Integer> {
    @Override
    public Integer parse(String text, Parser parser) throws Unparsable {
        String number = percent && text.endsWith("%")
                ? text.substring(0, text.length() - 1).strip()
                : text;
        String expected = percent ? "a whole percentage, such as 20" : "a whole number";
        try {
            return Numerals.number(number, expected).intValueExact();
        } catch (ArithmeticException e) {
            throw new Unparsable("is not " + expected + ", or is too large.");
        }
    }

    @Override
    public boolean isFigure() {
        return true;
    }
}
