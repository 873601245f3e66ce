package io.obriy.benchmarks.table;

/**
 * One line of the table.
 *
 * @param reference in the same unit, or NaN if there is none
 * @param against what the reference is
 * @param achieved what the target judges: how many times faster Obriy is, or its own figure
 */
public record Line(
        String work, String unit, double obriy, double reference, String against, double achieved, Target target) {

    /** More is faster. */
    public static Line rate(
            String work, String unit, double obriy, double reference, String against, double must, double aim) {
        return new Line(work, unit, obriy, reference, against, obriy / reference, new Target(must, aim, true));
    }

    /** Less is faster. */
    public static Line time(
            String work, String unit, double obriy, double reference, String against, double must, double aim) {
        return new Line(work, unit, obriy, reference, against, reference / obriy, new Target(must, aim, true));
    }

    /** A figure that may be at most so much. */
    public static Line limit(String work, String unit, double obriy, double must, double aim) {
        return new Line(work, unit, obriy, Double.NaN, "", obriy, new Target(must, aim, false));
    }

    public static Line figure(String work, String unit, double value) {
        return new Line(work, unit, value, Double.NaN, "", value, Target.NONE);
    }
}
