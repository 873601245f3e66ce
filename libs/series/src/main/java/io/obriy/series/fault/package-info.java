/** Bad input as data, so that every fault in a request or a file is reported at once. */
@NullMarked
package io.obriy.series.fault;

import org.jspecify.annotations.NullMarked;
