/** Reads the files that statisticians send into databanks. It stores nothing. */
@NullMarked
package io.obriy.data.file;

import org.jspecify.annotations.NullMarked;
