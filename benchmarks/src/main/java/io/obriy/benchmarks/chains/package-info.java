/** How estimations and backtests grow: with a second core, and with many more draws. */
@NullMarked
package io.obriy.benchmarks.chains;

import org.jspecify.annotations.NullMarked;
