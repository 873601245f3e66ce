package io.obriy.forecast.backtest;

import io.obriy.series.Period;
import java.time.LocalDate;
import java.util.List;

/**
 * What one origin was given.
 *
 * @param forecastDate the day whose vintages were sought
 * @param trueVintages the inputs that had one; the others are the latest figures, cut
 * @param judgments the standing judgments and announcements that applied
 */
public record Knowledge(Period origin, LocalDate forecastDate, List<String> trueVintages, List<String> judgments) {}
