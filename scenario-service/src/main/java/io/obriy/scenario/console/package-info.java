/** Serves the web console, whose pages are in the resources under {@code console/} and use only the public API. */
@NullMarked
package io.obriy.scenario.console;

import org.jspecify.annotations.NullMarked;
