/** The arithmetic of time series: filters, windows and changes of frequency. It knows nothing of recipes. */
@NullMarked
package io.obriy.data.transform;

import org.jspecify.annotations.NullMarked;
