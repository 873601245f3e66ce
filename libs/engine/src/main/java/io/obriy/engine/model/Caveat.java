package io.obriy.engine.model;

/** Something that a file asks for and that is not applied, so that some results differ from those of the file's own tool. */
public record Caveat(Reach reach, String warning) {

    /** The results that differ. */
    public enum Reach {
        ALL,
        MOMENTS,
        /** Those that rest on filtered data. */
        FILTERED
    }

    public boolean bearsOn(Reach results) {
        return reach == Reach.ALL || reach == results;
    }
}
