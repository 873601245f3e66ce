/** How a model's properties change with one parameter. */
@NullMarked
package io.obriy.engine.sweep;

import org.jspecify.annotations.NullMarked;
