/** The first-order rational-expectations solution of a model. */
@NullMarked
package io.obriy.engine.solve;

import org.jspecify.annotations.NullMarked;
