/** The append-only store of vintages, and datasets as they were known at any instant. */
@NullMarked
package io.obriy.data.vintage;

import org.jspecify.annotations.NullMarked;
