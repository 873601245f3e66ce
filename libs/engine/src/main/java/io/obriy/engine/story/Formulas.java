package io.obriy.engine.story;

import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Call;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Named;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.SteadyValue;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.Operator;
import java.util.Locale;

/** Writes formulas in Dynare's notation, with no more brackets than they need. */
final class Formulas {

    /** How tightly the place of a formula binds it, from the loosest. */
    private enum Place {
        ALONE,
        TERM,
        FACTOR,
        DIVISOR,
        POWER
    }

    private Formulas() {}

    static String write(Expression formula) {
        return write(formula, Place.ALONE);
    }

    private static String write(Expression formula, Place place) {
        if (formula instanceof Sum sum) {
            StringBuilder text = new StringBuilder();
            for (Expression term : sum.operands()) {
                String written = write(term, Place.TERM);
                text.append(
                        text.isEmpty()
                                ? written
                                : written.startsWith("-") ? " - " + written.substring(1) : " + " + written);
            }
            return bracket(text.toString(), place, Place.ALONE);
        }
        if (formula instanceof Negation negation) {
            return bracket("-" + write(negation.operand(), Place.FACTOR), place, Place.TERM);
        }
        if (formula instanceof Binary binary) {
            return write(binary, place);
        }
        if (formula instanceof Call call) {
            return call.function().name().toLowerCase(Locale.ROOT) + "(" + write(call.argument()) + ")";
        }
        if (formula instanceof Constant constant) {
            String text = Double.toString(constant.value()).replaceFirst("\\.0(?=E|$)", "");
            return constant.value() < 0 ? bracket(text, place, Place.TERM) : text;
        }
        if (formula instanceof SteadyValue steady) {
            return "STEADY_STATE(" + steady.name() + ")";
        }
        return formula instanceof Dated dated ? dated.label() : ((Named) formula).name();
    }

    private static String write(Binary binary, Place place) {
        Operator operator = binary.operator();
        Place first = place.compareTo(Place.TERM) <= 0 ? Place.TERM : Place.FACTOR;
        return switch (operator) {
            case TIMES -> bracket(join(binary, first, "*", Place.FACTOR), place, Place.FACTOR);
            case DIVIDE -> bracket(join(binary, first, "/", Place.DIVISOR), place, Place.FACTOR);
            case POWER -> bracket(join(binary, Place.POWER, "^", Place.POWER), place, Place.DIVISOR);
            case MIN -> "min" + enclosed(binary, ", ");
            case MAX -> "max" + enclosed(binary, ", ");
            case LESS -> enclosed(binary, " < ");
            case AT_MOST -> enclosed(binary, " <= ");
            case GREATER -> enclosed(binary, " > ");
            case AT_LEAST -> enclosed(binary, " >= ");
            case EQUAL -> enclosed(binary, " == ");
            case UNEQUAL -> enclosed(binary, " != ");
        };
    }

    private static String enclosed(Binary binary, String sign) {
        return "(" + join(binary, Place.ALONE, sign, Place.ALONE) + ")";
    }

    private static String join(Binary binary, Place left, String sign, Place right) {
        return write(binary.left(), left) + sign + write(binary.right(), right);
    }

    private static String bracket(String text, Place place, Place tightestBare) {
        return place.compareTo(tightestBare) > 0 ? "(" + text + ")" : text;
    }
}
