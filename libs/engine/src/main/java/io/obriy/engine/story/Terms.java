package io.obriy.engine.story;

import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Expression.Binary;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Negation;
import io.obriy.engine.model.Expression.Sum;
import io.obriy.engine.model.Operator;
import java.util.List;

/**
 * Splits a formula into terms as a reader sees them. A bracket with a coefficient is opened if it only adds. One that
 * subtracts, such as inflation less its target, is one quantity and stays whole.
 */
final class Terms {

    private Terms() {}

    static List<Expression> of(Expression formula) {
        if (formula instanceof Sum sum) {
            return sum.operands().stream()
                    .flatMap(term -> within(term).stream())
                    .toList();
        }
        return within(formula);
    }

    static boolean isFixed(Expression formula) {
        return formula.find(Dated.class).isEmpty();
    }

    private static List<Expression> within(Expression term) {
        if (isFixed(term)) {
            return List.of(term);
        }
        if (term instanceof Sum sum && sum.operands().stream().noneMatch(Negation.class::isInstance)) {
            return of(sum);
        }
        if (term instanceof Negation negation) {
            return within(negation.operand()).stream()
                    .<Expression>map(Negation::new)
                    .toList();
        }
        if (term instanceof Binary product) {
            Operator operator = product.operator();
            if (operator == Operator.TIMES && isFixed(product.left())) {
                return within(product.right()).stream()
                        .<Expression>map(part -> new Binary(operator, product.left(), part))
                        .toList();
            }
            if ((operator == Operator.TIMES || operator == Operator.DIVIDE) && isFixed(product.right())) {
                return within(product.left()).stream()
                        .<Expression>map(part -> new Binary(operator, part, product.right()))
                        .toList();
            }
        }
        return List.of(term);
    }
}
