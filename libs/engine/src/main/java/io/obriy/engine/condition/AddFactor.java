package io.obriy.engine.condition;

/** An addition to a shock's mean in one period, known from the period {@code learnt}. */
record AddFactor(int shock, int period, double value, int learnt) {

    boolean isNewsIn(int now) {
        return learnt <= now && now < period;
    }
}
