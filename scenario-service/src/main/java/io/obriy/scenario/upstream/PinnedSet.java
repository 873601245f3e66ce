package io.obriy.scenario.upstream;

/** One version of one of a model's stored parameter sets. */
public record PinnedSet(String name, int version) {}
