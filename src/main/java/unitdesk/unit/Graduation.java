package unitdesk.unit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A graduated premium discount, written as {@code 10000:0.091 200000:0.113}: each factor applies above its amount. */
public record Graduation(List<Layer> layers) {
    /** The discount on the part of the premium above {@code over}, up to the next layer. */
    public record Layer(Dollars over, BigDecimal factor) {}

    /** The part of a premium that falls in one layer. */
    public record Slice(Dollars premium, BigDecimal factor) {}

    public Graduation {
        layers = layers.stream().sorted(Comparator.comparing(Layer::over)).toList();
    }

    static Graduation parse(String text, Parser parser) throws Unparsable {
        List<Layer> layers = new ArrayList<>();
        for (String layer : text.split("\\s+", -1)) {
            String[] parts = layer.split(":", -1);
            if (parts.length != 2) {
                throw new Unparsable("is not a list of layers such as 10000:0.091 200000:0.113.");
            }
            layers.add(new Layer(Kinds.AMOUNT.parse(parts[0], parser), Kinds.FACTOR.parse(parts[1], parser)));
        }
        return new Graduation(layers);
    }

    /** Cuts a premium into the layers that it reaches. */
    public List<Slice> slices(Dollars premium) {
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < layers.size() && premium.isAbove(layers.get(i).over()); i++) {
            Dollars top =
                    i + 1 < layers.size() ? premium.atMost(layers.get(i + 1).over()) : premium;
            slices.add(new Slice(top.minus(layers.get(i).over()), layers.get(i).factor()));
        }
        return slices;
    }

    @Override
    public String toString() {
        return layers.stream()
                .map(layer -> layer.over().amount() + ":" + layer.factor().toPlainString())
                .collect(Collectors.joining(" "));
    }
}
