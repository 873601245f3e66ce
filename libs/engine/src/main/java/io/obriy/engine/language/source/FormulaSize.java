package io.obriy.engine.language.source;

import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Position;

/** Keeps a formula small enough to be walked by recursion and differentiated. */
public final class FormulaSize {

    public static final int DEEPEST = 250;
    private static final int MOST_PARTS = 50_000;

    private FormulaSize() {}

    /** Gives the formula back, unless that many copies of it would be too large. */
    public static Expression check(Expression formula, int copies, Position position) {
        if (partsLeft(formula, MOST_PARTS / copies) < 0) {
            throw position.refusal(
                    "The formula has more than " + MOST_PARTS + " parts or " + DEEPEST + " levels when written out",
                    "Move some of it into parameters or variables of its own.");
        }
        return formula;
    }

    /** What remains of an allowance of parts after the formula: negative if it is too large or too deep. */
    public static int partsLeft(Expression formula, int allowance) {
        return partsLeft(formula, 0, allowance);
    }

    private static int partsLeft(Expression expression, int depth, int allowance) {
        int left = depth > DEEPEST ? -1 : allowance - 1;
        for (Expression operand : expression.operands()) {
            if (left >= 0) {
                left = partsLeft(operand, depth + 1, left);
            }
        }
        return left;
    }
}
