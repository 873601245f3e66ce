/** The functions that a recipe may call: a small class for each, listed in {@link Functions}. */
@NullMarked
package io.obriy.data.function;

import org.jspecify.annotations.NullMarked;
