/** The page that sets the bundled models' backtests beside their papers' tables, made through the public API. */
@NullMarked
package io.obriy.standalone.accuracy;

import org.jspecify.annotations.NullMarked;
