/** The command that measures Obriy's speed. */
@NullMarked
package io.obriy.benchmarks;

import org.jspecify.annotations.NullMarked;
