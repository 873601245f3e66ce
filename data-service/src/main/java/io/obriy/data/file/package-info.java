/** Tells a file's format from its content, and reads those that describe themselves. It stores nothing. */
@NullMarked
package io.obriy.data.file;

import org.jspecify.annotations.NullMarked;
