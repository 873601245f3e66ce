package io.obriy.engine.simultaneous;

import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Dated;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A model's equations, compiled under one set of parameters. Threads may share them while no parameter is set. */
final class Equations {

    private final SimultaneousModel model;
    private final Map<String, Integer> parameterIndex = new HashMap<>();
    private final double[] parameters;
    private final List<CompiledEquation> all;

    Equations(SimultaneousModel model, Map<String, Double> values) {
        this.model = model;
        List<String> names = model.model().parameterNames();
        names.forEach(name -> parameterIndex.put(name, parameterIndex.size()));
        parameters = names.stream()
                .mapToDouble(name -> values.getOrDefault(name, Double.NaN))
                .toArray();
        all = model.relations().stream()
                .map(relation -> new CompiledEquation(relation, model.layout(), this::compile))
                .toList();
    }

    SimultaneousModel model() {
        return model;
    }

    Layout layout() {
        return model.layout();
    }

    List<CompiledEquation> all() {
        return all;
    }

    void set(String parameter, double value) {
        parameters[indexOf(parameter)] = value;
    }

    private int indexOf(String parameter) {
        return Objects.requireNonNull(parameterIndex.get(parameter), parameter);
    }

    Term compile(Expression formula) {
        return Term.of(formula, named -> {
            if (named instanceof Dated dated) {
                int offset = layout().offset(dated);
                return (cells, row) -> cells[row + offset];
            }
            int index = indexOf(named.name());
            return (cells, row) -> parameters[index];
        });
    }
}
