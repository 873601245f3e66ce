package io.obriy.engine.bvar.forecast;

/** A year-on-year rate that follows from the path of one of a BVAR's variables. */
public record YearOnYear(String name, String variable, Kind kind) {

    public enum Kind {
        /** Of a year's annualised rates. */
        MEAN,
        /** Of a year's plain rates. */
        SUM,
        /** Of a log level from that of a year earlier. */
        DIFFERENCE
    }
}
