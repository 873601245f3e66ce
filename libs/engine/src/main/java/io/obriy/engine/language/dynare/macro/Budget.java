package io.obriy.engine.language.dynare.macro;

/** Bounds the time and memory of one expansion: each step, element and character is paid for before it is made. */
final class Budget {

    private static final int DEEPEST = 200;

    private double left = 10_000_000;
    private int depth;

    void spend(double amount) {
        left -= amount;
        if (!(left >= 0)) {
            throw new MacroFault("The macros expand too far", "Shorten their loops, arrays and strings.");
        }
    }

    void descend() {
        spend(1);
        if (++depth > DEEPEST) {
            throw new MacroFault(
                    "Macros are nested more than " + DEEPEST + " deep",
                    "Look for a function that calls itself, or a file that includes itself.");
        }
    }

    void ascend() {
        depth--;
    }
}
