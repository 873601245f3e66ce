/** Why one forecast differs from another, for any model that can be run again. */
@NullMarked
package io.obriy.engine.change;

import org.jspecify.annotations.NullMarked;
