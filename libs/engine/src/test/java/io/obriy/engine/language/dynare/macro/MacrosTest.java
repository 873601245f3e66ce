package io.obriy.engine.language.dynare.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.engine.model.Position;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {

    private static String expand(String text) {
        return Macros.expand(Sources.of(text)).text().strip();
    }

    /** The results are those of {@code dynare-preprocessor FILE onlymacro savemacro}, version 5.3. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            flag                      ; 1
            true == 1                 ; false
            [1:3]                     ; [[1, 2, 3]]
            A[2:3]                    ; [2, 3]
            A[2:2]                    ; 2
            -2^2                      ; -4
            2^-1                      ; 0.5
            1/3                       ; 0.333333333333333
            [3,1] & A                 ; [1, 3]
            A * ["a"]                 ; [(1, a), (2, a), (3, a)]
            [x in A when x > 1]       ; [2, 3]
            [f(x) for x in A]         ; [2, 4, 6]
            mod(-7, 3)                ; -1
            5:-2:1                    ; [5, 3, 1]
            """)
    void expressionsGiveWhatDynareGives(String expression, String text) {
        assertThat(expand("@#define A = [1,2,3]\n@#define flag\n@#define f(x) = x*2\n@{" + expression + "}"))
                .isEqualTo(text);
    }

    @Test
    void directivesNest() {
        assertThat(expand("""
                // --+ options: -Dn=3 +--
                @#ifndef n
                @#define n = 9
                @#endif
                @#define names = ["a", \\\\
                   "b", "c"] - ["z"] // a comment
                @#for i in 1:n
                  @# if i == 1
                first
                  @#ELSEIF names[i] + "x" == "bx" && !defined(other)
                second
                  @#else
                @{(string) i + names[length(names)]}
                  @#endif
                @#endfor
                """)).endsWith("+--\nfirst\nsecond\n3c");
    }

    @Test
    void textKeepsItsPlaceThroughIncludesAndSubstitutions() {
        Expansion expansion = Macros.expand(new Sources(
                List.of(
                        new SourceFile("main.mod", "@#include \"part.inc\"\nend"),
                        new SourceFile("part.inc", "\nx_@{name} = y;")),
                Map.of("name", "\"a_long_name\"")));
        assertThat(expansion.origin(expansion.text().indexOf("long"))).isEqualTo(new Position("part.inc", 2, 3));
        assertThat(expansion.origin(expansion.text().indexOf('y'))).isEqualTo(new Position("part.inc", 2, 13));
        assertThat(expansion.origin(expansion.text().indexOf("end"))).isEqualTo(new Position("main.mod", 2, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @#define rule = 1~@#if rul~@#endif                       | line 2, column 1: The macro variable 'rul'
            @#if 1                                                   | never closed
            @#endfor                                                 | matches nothing
            @#if "yes"~@#endif                                       | is not true, false or a number
            @#error "Choose a rule"                                  | Choose a rule
            @#include "other.mod"                                    | not among the model's files
            @{[1][2]}                                                | index from 1 to 1
            @{1 +}                                                   | cannot be read
            @#define f(x) = f(x)~@{f(1)}                             | nested more than
            @{1:1e12}                                                | expand too far
            @{[1,2]^99}                                              | expand too far
            @#define s = "x"~@#for i in 1:99~@#define s = s+s~@#endfor | expand too far
            @#for i in 1:9999~@#for j in 1:9999~x~@#endfor~@#endfor  | expand too far
            """)
    void refusesWithTheCause(String lines, String message) {
        assertThatThrownBy(() -> expand(lines.replace('~', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
