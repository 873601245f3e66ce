package io.obriy.engine.bvar;

/** The normal prior of one steady state. */
public record LevelPrior(double mean, double std) {

    private static final double WIDTH_OF_95_PERCENT = 2 * 1.959963984540054;

    /** The prior with this 95% interval. */
    public static LevelPrior between(double lower, double upper) {
        return new LevelPrior((lower + upper) / 2, (upper - lower) / WIDTH_OF_95_PERCENT);
    }
}
