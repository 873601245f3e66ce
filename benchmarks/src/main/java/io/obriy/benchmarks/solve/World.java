package io.obriy.benchmarks.solve;

import java.util.Locale;
import java.util.Random;

/** Generates a model of open economies that trade with each other, so that every shock reaches every variable. */
final class World {

    private static final int VARIABLES_EACH = 5;

    private static final String ECONOMY = """
            y# = %.3f*y#(-1) + 0.25*y#(+1) - 0.15*(i# - pi#(+1)) + 0.04*q# + 0.04*y%d(-1) + 0.03*y%d + d#;
            pi# = 0.45*pi#(-1) + 0.5*pi#(+1) + %.3f*y# + 0.02*q# + e_pi#;
            i# = 0.6*i#(-1) + 0.4*(%.3f*pi#(+1) + 0.5*y#) + e_i#;
            q# = 0.6*q#(+1) + 0.3*q#(-1) - (i# - pi#(+1) - i%d + pi%6$d(+1))/4;
            d# = %.3f*d#(-1) + e_d#;
            """;

    private World() {}

    /** In Dynare's language. Of each five variables, all have a lag and three a lead. */
    static String of(int variables) {
        int economies = variables / VARIABLES_EACH;
        var random = new Random(1);
        var names = new StringBuilder("var");
        var shocks = new StringBuilder("varexo");
        var equations = new StringBuilder("model(linear);\n");
        for (int k = 0; k < economies; k++) {
            String own = Integer.toString(k);
            names.append(" y# pi# i# q# d#".replace("#", own));
            shocks.append(" e_pi# e_i# e_d#".replace("#", own));
            equations.append(String.format(
                    Locale.ROOT,
                    ECONOMY.replace("#", own),
                    random.nextDouble(0.4, 0.6),
                    (k + 1) % economies,
                    random.nextInt(economies),
                    random.nextDouble(0.05, 0.2),
                    random.nextDouble(1.5, 2.5),
                    (k + 2) % economies,
                    random.nextDouble(0.5, 0.95)));
        }
        return names + ";\n" + shocks + ";\n" + equations + "end;\n";
    }
}
