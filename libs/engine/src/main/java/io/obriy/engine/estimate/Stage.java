package io.obriy.engine.estimate;

/** What an estimation is busy with. */
public enum Stage {
    MODE,
    CURVATURE,
    SAMPLING,
    SUMMARY
}
