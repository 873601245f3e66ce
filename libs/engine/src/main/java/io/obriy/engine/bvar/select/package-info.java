/** Choosing a BVAR: its hyperparameters by marginal likelihood, its lags by criteria, its variables by correlation. */
@NullMarked
package io.obriy.engine.bvar.select;

import org.jspecify.annotations.NullMarked;
