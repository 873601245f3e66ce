package io.obriy.engine.language.iris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.engine.language.source.SourceFile;
import io.obriy.engine.language.source.Sources;
import io.obriy.series.fault.InvalidInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreparserTest {

    private static final Map<String, String> CONTROLS =
            Map.of("open", "true", "n", "3", "rule", "taylor", "sectors", "core,food", "lags", "1,4");

    private static String expand(String text) {
        var sources = new Sources(List.of(new SourceFile(null, text.replace("¶", "\n"))), CONTROLS);
        return Preparser.expand(sources, new HashSet<>()).text().strip().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", quoteCharacter = '§', textBlock = """
            !for P, W !do d? = ?/?{-1}; !end → dP = P/P{-1}; dW = W/W{-1};
            !for ?a = x y !do !for ?b = <1:2> !do ?a?b !end !end → x1 x2 y1 y2
            !for ?c = Us !do 'In ?c' ?.c ?:c !end → 'In Us' us US
            !for ?(c) = Us !do ?(c) ?[c] ?{c} !end → Us us US
            !for ?s = <sectors> !do + w_?s !end → + w_core + w_food
            !for $[ lags ]$ !return x{-?} !end → x{-1} x{-4}
            !for ?k = <1:n> !do !if ?k < n && ?k > 1 !then a?k !end !end → a2
            !for a b !do !if strcmp('?', 'a') !then one !else two !end !end → one two
            !if ~open !then a !elseif n == 3 !then b !else c !end → b
            !if not open or rule in ["peg"] !then a !end z → z
            !if exist('other', 'var') && other !then a !else b !end → b
            !switch rule ¶ !case 'peg' ¶ a ¶ !case {'x', 'taylor'} ¶ b ¶ !otherwise c !end → b
            !switch n !case 1 !then a !otherwise c !end → c
            x{-<n+1>} = (a<b) + (c>d) !! y; → x{-4} = (a<b) + (c>d) !! y;
            a % b ¶ "5% of !if # ..." c # d ¶ e ... f ¶ g =# h → a "5% of !if # ..." c e g =# h
            a %{ b %{ c %} d %} e #{ f ¶ #} g /* h */ → a e g
            a`x, b`y, c`x : !list(`x) → a, b, c : a, c
            {% for s in sectors %} "{{ s }}" p_{{ s }}{% if not loop.last %} +{% endif %}{% endfor %} → "core" p_core + "food" p_food
            {% set k = n - 1 %}x {%- for i in range(k) -%} {{ i }} {%- endfor %} {# c #} → x01
            Prose's ¶```matlab¶a¶```¶more ¶```math¶b¶```¶ → a
            a !export(f.m) x = 1; !end b → a b
            """)
    void writesOut(String text, String expected) {
        assertThat(expand(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "→", quoteCharacter = '§', textBlock = """
            ¶ !if opn !then a !end → line 2, column 6: The control 'opn' has no value. Did you mean 'open'?
            !for a !do b → !for is never closed
            !if n !then a !end → neither true nor false
            a !end → !end is not expected here
            !if open a !end → has no !then
            !for ? = a !do !for ?s = b !do c !end !end → not a plain list
            !for <1:2:5> !do a !end → is not one number
            <" + ".join(sectors)> → never run
            !if system('x') !then a !end → 'system' is not supported
            {% macro m() %} → {% macro %} is not supported
            {{ rule | upper }} → filters are not supported
            a % {% if open %} → would obey
            a %{ b → never closed
            !import(other.model) → not among the model's files
            !for ?a = <1:9999> !do !for ?b = <1:9999> !do !end !end → too much
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> expand(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
