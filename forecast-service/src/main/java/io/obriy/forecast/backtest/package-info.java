/** What a backtest concedes, what each of its origins gives, and how the origins are scored together. */
@NullMarked
package io.obriy.forecast.backtest;

import org.jspecify.annotations.NullMarked;
