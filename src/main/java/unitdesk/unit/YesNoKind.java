package unitdesk.unit;

import java.util.Locale;

/** A condition that holds or does not. */
record YesNoKind() implements Kind<Boolean> {
    @Override
    public Boolean parse(String text, Parser parser) throws Unparsable {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "y", "yes", "true" -> true;
            case "n", "no", "false" -> false;
            default -> throw new Unparsable("is neither yes nor no.");
        };
    }
}
