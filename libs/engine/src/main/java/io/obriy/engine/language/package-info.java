/** Reads the text of a model file into a model. */
@NullMarked
package io.obriy.engine.language;

import org.jspecify.annotations.NullMarked;
