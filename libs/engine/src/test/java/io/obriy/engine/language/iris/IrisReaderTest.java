package io.obriy.engine.language.iris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Declaration;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression.Parameter;
import io.obriy.engine.model.Expression.Variable;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.ParameterValues;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrisReaderTest {

    private static final String AR = """
            !variables "Output !! $y_t$" y
            !shocks e, u
            !parameters(:dynamic) rho = 0.5
            !equations y = rho*y{-1} + e + u;
            """;

    /** Here x is 2 now and doubles each period, and its steady state is 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x{-1} + x[+1] + x{2} + x{t-1} + x{-1+1} | 16
            diff(x) | 1
            diff(x{+1}, -2) | 3
            diff(diff(a*x)) | 1.5
            difflog(x, -2)/log(2) + diff_log(x)/log(2) | 3
            pct(x) + roc(x, -2) + dot(x) | 106
            movsum(x) | 3.75
            mov_avg(x, +2) | 3
            movavg(x{-1}, -2) | 0.75
            movprod(x, 3) | 64
            movgeom(x, -3) | 1
            shift(x + a{-1}, 2) | 11
            x/&x*14 | 4
            -x^2 + 2^-1 + x**3 + 6./x.*2 | 10.5
            max(x, a) + minimum(x, a) + (x < a) + normcdf(a, 3, 2) | 6.5
            2*$both$ | 7
            """)
    void formulasMeanWhatTheyDoInIris(String formula, double expected) {
        Model model = ModelReader.read("!variables x !parameters a !substitutions both := x + $one$; one = a;"
                + " !equations x = " + formula + ";");

        double value = model.equations()
                .get(0)
                .right()
                .evaluate(named ->
                        named instanceof Variable x ? Math.pow(2, 1 + x.shift()) : named instanceof Parameter ? 3 : 7);
        assertThat(value).isCloseTo(expected, within(1e-12));
    }

    @Test
    void declarationsKeepWhatIsSaidOfThem() {
        Model model = ModelReader.read(AR + """
                !transition_variables z@ = 2 + 1.01i
                !measurement_variables 'Seen' obs
                !log_variables !all_but y, obs
                !transition_equations 'Level' log(z) =# y !! z = 1;
                !measurement_equations obs = y;
                !autoexogenise y := e; z = u
                !reporting_equations anything = f(y);
                """);

        assertThat(model.variables())
                .extracting(Declaration::name, Declaration::longName, Declaration::texName)
                .containsExactly(tuple("y", "Output", "y_t"), tuple("z", "z", "z"), tuple("obs", "Seen", "obs"));
        assertThat(model.observables()).containsExactly("z", "obs");
        assertThat(model.logVariables()).containsExactly("z");
        assertThat(model.pairedShocks()).isEqualTo(Map.of("y", "e", "z", "u"));
        assertThat(model.equations()).extracting(Equation::name).containsExactly("1", "Level", "3");
        assertThat(model.values(Map.of()).initialValues()).isEqualTo(Map.of("z", 2.0));
        assertThat(model.values(Map.of()).shockSizes()).isEqualTo(Map.of("e", 0.01, "u", 0.01));
        assertThat(model.warnings()).anyMatch(warning -> warning.startsWith("!reporting_equations on line 11"));
    }

    @Test
    void linksFollowWhatTheyAreComputedFromAndCannotBeContradicted() {
        Model model = ModelReader.read(AR + """
                !parameters a, b, std_e = 4*rho, corr_e__u = 0.25
                !links a := 2*b; b := rho + 1; std_u := std_e/2;
                """);

        ParameterValues values = model.values(Map.of("rho", 0.75));
        assertThat(values.parameters()).containsEntry("a", 3.5);
        assertThat(values.shockSizes()).isEqualTo(Map.of("e", 3.0, "u", 1.5));
        assertThat(values.shockCovariance().get(0, 1)).isEqualTo(0.25 * 3 * 1.5);
        assertThatThrownBy(() -> model.values(Map.of("a", 1.0))).hasMessageContaining("cannot be overridden");
    }

    @Test
    void filesAreImportedOrFollowEachOtherAndFaultsNameThem() {
        var files = new ArrayList<>(List.of(
                new SourceFile("m/rules/peg.model", "!equations i = 0;"),
                new SourceFile("m/rules/taylor.model", "!equations\n i = 2*y;"),
                new SourceFile("m/main.model", AR + "!variables i\n!import(rules/<rule>.model)"),
                new SourceFile("m/seen.model", "!measurement-variables o !measurement-equations o = i;"),
                new SourceFile("m/run.m", "m = Model('main.model');")));

        Model model = ModelReader.read(new Sources(files, Map.of("rule", "taylor")));
        assertThat(model.equations())
                .extracting(equation -> equation.position().file())
                .containsExactly("m/main.model", "m/rules/taylor.model", "m/seen.model");
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("m/run.m"));

        files.set(1, new SourceFile("m/rules/taylor.model", "!equations\r\n !for y !do i = 2*?y + rhoo; !end"));
        assertThat(catchThrowableOfType(
                                InvalidInputException.class,
                                () -> ModelReader.read(new Sources(files, Map.of("rule", "taylor"))))
                        .faults())
                .extracting(Fault::file, Fault::line, Fault::column, Fault::remedy)
                .containsExactly(
                        tuple("m/rules/taylor.model", 2, 19, "Did you mean 'y'?"),
                        tuple("m/rules/taylor.model", 2, 24, "Did you mean 'rho'?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            !transition_varaibles z | Did you mean '!transition-variables'?
            !variables z | left over
            !parameters y | already declared on line 1
            !parameters std_ee = 1 | Did you mean 'std_e'?
            !parameters a = 1 b = 2 | 'b' is not expected
            !parameters β | is not a name
            !variables z !equations z = y^2^3; | power of a power
            !variables z !equations z = y(-1); | as y{-1}
            !variables z !equations z = y{-0.5}; | not a lead or lag
            !variables z !equations z = y | no semicolon
            !variables z !equations z = mine(y); | no function 'mine'
            !variables z !equations z = diff(y, -1, rho); | takes a formula
            !variables z !equations z = movsum(movsum(y, 999), 999); | parts
            !variables z !equations z = $a$; !substitutions a := $a$; | use itself
            !equations min(rho) y^2; | Optimal policy
            !parameters a, b !links a := b; b := a; | in a circle
            !links y := 1; | Only a parameter
            !log-variables y !log-variables !all-but | all of them or in none
            !autoswaps-simulate y := rho; | not an autoswap
            !measurement-variables o !measurement-equations o = y; !dtrends o += ttrend; | time trend
            !steady-autovalues rho := y; | computed from the steady state
            """)
    void refuses(String addition, String message) {
        assertThatThrownBy(() -> ModelReader.read(AR + addition))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noDamageToAFileGivesAnythingButFaults() {
        String whole = AR + """
                !substitutions s := movavg(y, -2); !links std_e := rho;
                !for ?k = <1:2> !do !if ?k > 1 !then !variables z?k`t = 1 !equations "Z" z?k = $s$ !! z?k = &y; !end !end
                {% for a in ['p'] %} !parameters {{ a }} {% endfor %} !log-variables !list(`t) %{ c %}
                !switch 1 !case 1 !then !autoswaps y := e; !end
                """;
        assertThat(ModelReader.read(whole).logVariables()).containsExactly("z2");
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int at = random.nextInt(whole.length() - 8);
            int from = random.nextInt(whole.length() - 8);
            String damaged = whole.substring(0, at)
                    + whole.substring(from, from + random.nextInt(8))
                    + whole.substring(at + random.nextInt(8));
            Throwable thrown = catchThrowable(() -> ModelReader.read(damaged));
            assertThat(thrown == null || thrown instanceof InvalidInputException)
                    .as("%s gives %s", damaged, thrown)
                    .isTrue();
        }
    }
}
