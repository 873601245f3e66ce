/** Regressions of one series on others. */
@NullMarked
package io.obriy.engine.regression;

import org.jspecify.annotations.NullMarked;
