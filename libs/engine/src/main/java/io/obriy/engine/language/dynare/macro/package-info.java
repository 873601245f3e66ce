/** Dynare's macro language, which rewrites a file's text before its statements are read. */
@NullMarked
package io.obriy.engine.language.dynare.macro;

import org.jspecify.annotations.NullMarked;
