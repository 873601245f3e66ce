/** How far interventions in the currency market move the exchange rate. */
@NullMarked
package io.obriy.engine.intervention;

import org.jspecify.annotations.NullMarked;
