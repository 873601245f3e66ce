package io.obriy.engine.likelihood;

/** The log of a product of many numbers between 1e-150 and 1e150, which takes a logarithm only to stay in range. */
final class LogProduct {

    private double logs;
    private double product = 1;

    void startAt(double log) {
        logs = log;
        product = 1;
    }

    void times(double factor) {
        product *= factor;
        if (product < 1e-150 || product > 1e150) {
            logs += StrictMath.log(product);
            product = 1;
        }
    }

    void times(LogProduct other) {
        logs += other.logs;
        times(other.product);
    }

    double log() {
        return logs + StrictMath.log(product);
    }
}
