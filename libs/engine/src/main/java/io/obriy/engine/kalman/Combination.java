package io.obriy.engine.kalman;

import java.util.List;
import java.util.stream.Stream;

/** A weighted sum of outputs, of one step or of several. */
public record Combination(List<Term> terms) {

    public record Term(int step, int output, double weight) {}

    public Combination {
        terms = List.copyOf(terms);
        if (terms.isEmpty()) {
            throw new IllegalArgumentException("A combination needs a term");
        }
    }

    /** The same sum, some steps later. */
    public Combination delayed(int steps) {
        return new Combination(terms.stream()
                .map(term -> new Term(term.step() + steps, term.output(), term.weight()))
                .toList());
    }

    public Combination minus(Combination other) {
        Stream<Term> negated = other.terms.stream().map(term -> new Term(term.step(), term.output(), -term.weight()));
        return new Combination(Stream.concat(terms.stream(), negated).toList());
    }

    int firstStep() {
        return terms.stream().mapToInt(Term::step).min().orElseThrow();
    }

    int lastStep() {
        return terms.stream().mapToInt(Term::step).max().orElseThrow();
    }

    double of(List<double[]> outputsByStep) {
        return terms.stream()
                .mapToDouble(term -> term.weight() * outputsByStep.get(term.step())[term.output()])
                .sum();
    }
}
