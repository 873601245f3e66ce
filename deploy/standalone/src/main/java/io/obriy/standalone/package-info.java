/** The commands of {@code ./obriy}: the three services and their database in one process. */
@NullMarked
package io.obriy.standalone;

import org.jspecify.annotations.NullMarked;
