package io.obriy.forecast.chart;

import io.obriy.chart.Chart;
import java.util.List;

/** One kind of chart that a run may have. A new kind is one class, and a line in {@link ChartRoutes}. */
interface RunChart {

    String name();

    String title();

    /** The query parameters that it takes, beside those of every chart. */
    List<String> options();

    /** What a request may ask it to draw; empty if the run has no such chart. */
    List<String> variables(Subject run);

    /** What is drawn unless the request names some. */
    List<String> usual(Subject run, List<String> variables);

    int mostVariables();

    Chart draw(Subject run, List<String> variables, ChartQuery query);
}
