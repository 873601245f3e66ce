package io.obriy.scenario.archive;

/** The name under which another service has stored an import. */
record Named(String name) {}
