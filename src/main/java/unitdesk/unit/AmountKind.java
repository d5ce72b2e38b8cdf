package unitdesk.unit;

/** An amount of money, rounded to the dollar. */
record AmountKind() implements Kind<Dollars> {
    @Override
    public Dollars parse(String text, Parser parser) throws Unparsable {
        return new Dollars(Numerals.money(text));
    }

    @Override
    public String canonical(Dollars value) {
        return value.amount().toPlainString();
    }

    @Override
    public String show(Dollars value, CodeLists lists) {
        return value.toString();
    }

    @Override
    public boolean isFigure() {
        return true;
    }
}
