/** The data of a run, from its request or from the data service, and where they came from. */
@NullMarked
package io.obriy.forecast.data;

import org.jspecify.annotations.NullMarked;
