package io.obriy.engine.language.dynare.macro;

import static java.util.Map.entry;

import io.obriy.engine.language.dynare.macro.Value.Real;
import io.obriy.engine.language.dynare.macro.Value.Sequence;
import io.obriy.engine.language.dynare.macro.Value.Text;
import io.obriy.engine.language.dynare.macro.Value.Truth;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** The functions that the macro language comes with. */
final class Builtins {

    private static final Map<String, DoubleUnaryOperator> OF_A_NUMBER = Map.ofEntries(
            entry("exp", StrictMath::exp),
            entry("log", StrictMath::log),
            entry("ln", StrictMath::log),
            entry("log10", StrictMath::log10),
            entry("sin", StrictMath::sin),
            entry("cos", StrictMath::cos),
            entry("tan", StrictMath::tan),
            entry("asin", StrictMath::asin),
            entry("acos", StrictMath::acos),
            entry("atan", StrictMath::atan),
            entry("sqrt", Math::sqrt),
            entry("cbrt", StrictMath::cbrt),
            entry("abs", Math::abs),
            entry("sign", Math::signum),
            entry("floor", Math::floor),
            entry("ceil", Math::ceil),
            entry("trunc", x -> x < 0 ? Math.ceil(x) : Math.floor(x)),
            entry("round", x -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5)),
            entry("erf", Erf::value),
            entry("erfc", Erfc::value),
            entry("gamma", Gamma::value),
            entry("lgamma", LogGamma::value));

    private Builtins() {}

    static Value call(String name, List<Value> arguments) {
        DoubleUnaryOperator function = OF_A_NUMBER.get(name);
        if (function != null && arguments.size() == 1) {
            return new Real(function.applyAsDouble(arguments.get(0).number()));
        }
        Value first = arguments.isEmpty() ? new Real(0) : arguments.get(0);
        return switch (name + "/" + arguments.size()) {
            case "length/1" -> new Real(length(first));
            case "isempty/1" -> new Truth(length(first) == 0);
            case "isboolean/1" -> new Truth(first instanceof Truth);
            case "isreal/1" -> new Truth(first instanceof Real);
            case "isstring/1" -> new Truth(first instanceof Text);
            case "istuple/1" -> new Truth(first instanceof Sequence sequence && sequence.tuple());
            case "isarray/1" -> new Truth(first instanceof Sequence sequence && !sequence.tuple());
            case "sum/1" ->
                new Real(first.elements().stream().mapToDouble(Value::number).sum());
            case "min/2" -> new Real(Math.min(first.number(), arguments.get(1).number()));
            case "max/2" -> new Real(Math.max(first.number(), arguments.get(1).number()));
            case "mod/2" -> new Real(first.number() % arguments.get(1).number());
            case "normpdf/1", "normpdf/3", "normcdf/1", "normcdf/3" -> normal(name, arguments);
            default ->
                throw new MacroFault(
                        "There is no macro function '" + name + "' of " + arguments.size() + " arguments",
                        "Define it above, as in @#define " + name + "(x) = x + 1.");
        };
    }

    private static int length(Value value) {
        return value instanceof Text text
                ? text.written().length()
                : value.elements().size();
    }

    private static Value normal(String name, List<Value> arguments) {
        double mean = arguments.size() == 3 ? arguments.get(1).number() : 0;
        double spread = arguments.size() == 3 ? arguments.get(2).number() : 1;
        double score = (arguments.get(0).number() - mean) / spread;
        return new Real(
                name.equals("normcdf")
                        ? Erfc.value(-score / Math.sqrt(2)) / 2
                        : StrictMath.exp(-score * score / 2) / (spread * Math.sqrt(2 * Math.PI)));
    }
}
