/** Publishes a round: checks its results, freezes it, and opens it and its runs to readers. */
@NullMarked
package io.obriy.scenario.publication;

import org.jspecify.annotations.NullMarked;
