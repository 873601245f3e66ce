/** Models as append-only versions of their files, settings and parameter sets, and their solutions. */
@NullMarked
package io.obriy.forecast.model;

import org.jspecify.annotations.NullMarked;
