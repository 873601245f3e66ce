package io.obriy.kit.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTextTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutItsMark(String encoding) {
        String text = "період;ціни\n2020;1,5\n";
        Charset charset = Charset.forName(encoding);

        assertThat(DecodedText.of(text.getBytes(charset))).isEqualTo(new DecodedText(text, charset, false));
        assertThat(DecodedText.of(("\uFEFF" + text).getBytes(charset)).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Індекс споживчих цін",
        "windows-1251, ВВП",
        "KOI8-U, Індекс споживчих цін",
        "IBM866, Валовой внутренний продукт",
        "windows-1252, Größe der Löhne in €"
    })
    void aLegacyCodePageIsGuessedWithAWarning(String encoding, String label) {
        DecodedText decoded = DecodedText.of(("date," + label).getBytes(Charset.forName(encoding)));

        assertThat(decoded.text()).isEqualTo("date," + label);
        assertThat(decoded.warning().orElseThrow()).contains(encoding);
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> DecodedText.of(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0}))
                .hasMessageContaining("not text");
    }
}
