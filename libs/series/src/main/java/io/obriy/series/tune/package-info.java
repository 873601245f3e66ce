/** The one vocabulary of judgment, shared by the engine, runs and rounds. */
@NullMarked
package io.obriy.series.tune;

import org.jspecify.annotations.NullMarked;
