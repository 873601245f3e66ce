package io.obriy.benchmarks.table;

/** What a line must reach and what it aims for: a ratio of at least so much, or a figure of at most so much. */
public record Target(double must, double aim, boolean isRatio) {

    public static final Target NONE = new Target(Double.NaN, Double.NaN, true);

    String verdict(double achieved) {
        if (Double.isNaN(must)) {
            return "";
        }
        return meets(achieved, aim) ? "aim met" : meets(achieved, must) ? "must met" : "MISSED";
    }

    private boolean meets(double achieved, double level) {
        return isRatio ? achieved >= level : achieved <= level;
    }
}
