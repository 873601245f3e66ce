/** The text that a model is read from, in any language. */
@NullMarked
package io.obriy.engine.language.source;

import org.jspecify.annotations.NullMarked;
