/** The routes of datasets: files in, vintages listed, series out. */
@NullMarked
package io.obriy.data.dataset;

import org.jspecify.annotations.NullMarked;
