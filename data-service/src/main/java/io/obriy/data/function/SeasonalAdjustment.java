package io.obriy.data.function;

import io.obriy.data.seasonal.X13;
import java.util.List;

/** {@code x13(x)}. */
final class SeasonalAdjustment implements RecipeFunction {

    @Override
    public String name() {
        return "x13";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.X);
    }

    @Override
    public Value apply(Arguments arguments) {
        return new Value.Data(X13.adjust(arguments.get(Parameter.X)));
    }
}
