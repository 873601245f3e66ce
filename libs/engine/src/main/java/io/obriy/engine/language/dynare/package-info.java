/** Dynare's model language: a file is split into statements, and each is parsed on its own. */
@NullMarked
package io.obriy.engine.language.dynare;

import org.jspecify.annotations.NullMarked;
