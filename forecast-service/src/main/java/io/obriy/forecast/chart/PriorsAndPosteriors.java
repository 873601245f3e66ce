package io.obriy.forecast.chart;

import io.obriy.chart.Chart;
import io.obriy.chart.Curve;
import io.obriy.chart.Densities;
import io.obriy.chart.DensityChart;
import io.obriy.engine.bvar.BvarSpec;
import io.obriy.engine.chains.Sample;
import io.obriy.engine.estimate.Density;
import io.obriy.engine.estimate.Priors;
import io.obriy.forecast.kind.Draws;
import io.obriy.forecast.kind.GivenPrior;
import io.obriy.forecast.model.BvarModel;
import io.obriy.forecast.model.BvarParameters;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.forecast.run.Results;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What an estimation made of each prior. Least squares has neither priors nor draws, and so no such chart. */
record PriorsAndPosteriors(Results results, JsonMapper json) implements RunChart {

    private static final int USUAL_PANELS = 12;
    private static final int POINTS = 100;

    @Override
    public String name() {
        return "posterior";
    }

    @Override
    public String title() {
        return "Priors and posteriors";
    }

    @Override
    public List<String> options() {
        return List.of();
    }

    @Override
    public List<String> variables(Subject run) {
        boolean bayesian = run.is("estimation")
                && (run.model() instanceof BvarModel || run.run().result().has("mode"));
        return bayesian ? List.copyOf(estimates(run).propertyNames()) : List.of();
    }

    @Override
    public List<String> usual(Subject run, List<String> variables) {
        Collection<String> chosen =
                run.model() instanceof BvarModel bvar ? levelPriors(run, bvar).keySet() : variables;
        return chosen.stream().limit(USUAL_PANELS).toList();
    }

    @Override
    public int mostVariables() {
        return 60;
    }

    @Override
    public Chart draw(Subject run, List<String> variables, ChartQuery query) {
        List<Densities> panels;
        String remark = "";
        if (run.model() instanceof StructuralModel model) {
            panels = variables.stream()
                    .map(name -> structural(name, estimates(run).path(name), model))
                    .toList();
            if (!estimates(run).path(variables.get(0)).has("density")) {
                remark = "The run made no draws: each posterior is the normal approximation at the mode.";
            }
        } else {
            Draws draws = results.draws(run.run().id(), run.caller());
            Map<String, JsonNode> priors = levelPriors(run, (BvarModel) run.model());
            panels = variables.stream()
                    .map(name -> sampled(name, new Sample(draws.parameter(name)), priors.get(name)))
                    .toList();
        }
        int all = estimates(run).size();
        String share = variables.size() < all ? " " + variables.size() + " of " + all + " parameters." : "";
        return DensityChart.of(run.caption(query, title(), "Density", remark + share), panels);
    }

    private static JsonNode estimates(Subject run) {
        return run.run().result().path("parameters");
    }

    private Densities structural(String name, JsonNode estimate, StructuralModel model) {
        String title = model.structure().parameters().stream()
                .filter(one -> one.name().equals(name) && !one.longName().equals(name))
                .map(one -> one.longName() + " (" + name + ")")
                .findFirst()
                .orElse(name);
        double mode = estimate.path("mode").asDouble();
        JsonNode stored = estimate.path("density");
        Density density = stored.isMissingNode()
                ? Density.aroundMode(
                        Priors.of(
                                model.structure(),
                                List.of(json.treeToValue(estimate.path("prior"), GivenPrior.class)
                                        .asEstimated(name))),
                        0,
                        mode,
                        estimate.path("modeStd").asDouble(Double.NaN))
                : new Density(
                        Numbers.of(stored.path("x")).toArray(),
                        Numbers.of(stored.path("prior")).toArray(),
                        Numbers.of(stored.path("posterior")).toArray());
        return new Densities(
                title, curve(density.at(), density.prior()), curve(density.at(), density.posterior()), mode);
    }

    /** Of a BVAR's priors, its result holds those of the steady states. */
    private static Map<String, JsonNode> levelPriors(Subject run, BvarModel model) {
        BvarSpec spec = model.file().spec();
        Map<String, JsonNode> priors = new LinkedHashMap<>();
        for (int regime = 0; regime < spec.regimes().size(); regime++) {
            JsonNode levels = run.run()
                    .result()
                    .path("steadyState")
                    .path(spec.regimes().get(regime).name());
            for (int variable = 0; variable < spec.size(); variable++) {
                priors.put(
                        BvarParameters.steadyState(spec, variable, regime),
                        levels.path(spec.names().get(variable)).path("prior"));
            }
        }
        return priors;
    }

    private static Densities sampled(String name, Sample sample, @Nullable JsonNode normalPrior) {
        double[] at = grid(sample.quantile(0.001) - sample.std(), sample.quantile(0.999) + sample.std());
        Curve posterior =
                curve(at, sample.density(at, sample.size(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        double std = normalPrior == null ? 0 : normalPrior.path("std").asDouble(0);
        if (normalPrior == null || std <= 0) {
            return new Densities(name, Curve.NONE, posterior, null);
        }
        double mean = normalPrior.path("mean").asDouble();
        double[] wide = DoubleStream.concat(Arrays.stream(at), Arrays.stream(grid(mean - 3 * std, mean + 3 * std)))
                .sorted()
                .toArray();
        return new Densities(
                name,
                curve(
                        wide,
                        Arrays.stream(wide)
                                .map(NormalDistribution.of(mean, std)::density)
                                .toArray()),
                posterior,
                null);
    }

    private static double[] grid(double from, double to) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                .toArray();
    }

    private static Curve curve(double[] at, double[] densities) {
        return new Curve(
                Arrays.stream(at).boxed().toList(),
                Arrays.stream(densities).boxed().toList());
    }
}
