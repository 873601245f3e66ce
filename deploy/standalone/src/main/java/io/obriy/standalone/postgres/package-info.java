/** A private PostgreSQL server that keeps its data between starts. */
@NullMarked
package io.obriy.standalone.postgres;

import org.jspecify.annotations.NullMarked;
