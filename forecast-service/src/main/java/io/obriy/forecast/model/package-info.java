/** Models as append-only versions of a file and its settings, and their solutions. */
@NullMarked
package io.obriy.forecast.model;

import org.jspecify.annotations.NullMarked;
