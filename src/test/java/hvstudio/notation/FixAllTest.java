package hvstudio.notation;

import static hvstudio.testing.Scripts.aq;
import static hvstudio.testing.Scripts.hv;
import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.phonology.Kana;
import hvstudio.source.Fix;
import hvstudio.source.TextEdit;
import hvstudio.testing.Scripts;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fix all mends symbols, and leaves words for the reader. */
class FixAllTest {
    private static String fixed(Script script) {
        return TextEdit.applyAll(script.syntax().text(), Fix.all(script.diagnostics()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "980円です。90%がYouTubeを見ます。",
                "「おはよう」といった。",
                "10:30にA4で3まい",
                "Sさいずは-5℃",
                "Windows10とX68000",
                "3×4は$12",
                "한국と①",
                "K1980えん"
            })
    void wordsAreLeftAsTheyAre(String body) {
        assertThat(fixed(hv(body))).isEqualTo("HV#J" + body);
    }

    @Test
    void symbolsAreStillMendedAwayFromWords() {
        assertThat(fixed(hv("V9あ●い。雨がフル。'0う"))).isEqualTo("HV#JV5あい。雨がふる。う");
        assertThat(fixed(aq("<ALPHA VAL=AB CD>、<b VAL=12>、<NUM VAL=1X>。"))).contains("CD", "12", "1X");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            980円です。90%がYouTubeを見ます。 | 980円です。;90%がYouTubeを見ます。
            K1S52今日は3.5度、'3さむい。       | 今日は3.5度、
            A1S52Wi-Fiです[注]あ              | Wi-Fiです
            あ'3め天気_3です                  | め天気
            I have a cat                      | I have a cat
            V9あ●C2い                         | ""
            """)
    void ordinaryTextIsFoundBetweenTheNotationsOwnMarks(String body, String stretches) {
        Script script = hv(body);
        assertThat(script.ordinaryText().stream()
                        .map(range -> range.in(script.syntax().text()))
                        .collect(Collectors.joining(";")))
                .isEqualTo(stretches);
    }

    @Provide
    Arbitrary<String> prose() {
        return Arbitraries.of(
                        "980", "3.5", "円", "%", "YouTube", "iPhone", "DVD", "です", "みる", "テレビ", "「", "」", "、", "。", "！",
                        "α", "€", "（", "）", "ー", " ", "\n")
                .list()
                .ofMaxSize(12)
                .map(words -> String.join("", words));
    }

    @Property(seed = "1")
    void noLetterOrDigitIsDeletedAndNoMoraSilenced(@ForAll("prose") String text) {
        UnaryOperator<String> words =
                own -> Kana.toHiragana(own.replaceAll("<(NUMK|ALPHA) VAL=|[^\\p{L}\\p{N}%€]|ー", ""));
        for (Script script : List.of(hv(text), aq("あ" + text))) {
            String mended = fixed(script);
            assertThat(words.apply(mended))
                    .isEqualTo(words.apply(script.syntax().text()));
            Script after = script.syntax().notation().parse(mended).compile(script.options());
            assertThat(Scripts.sounds(after).stream()
                            .filter(sound -> !sound.held())
                            .count())
                    .isGreaterThanOrEqualTo(Scripts.sounds(script).stream()
                            .filter(sound -> !sound.held()
                                    && !sound.source()
                                            .in(script.syntax().text())
                                            .equals("ー"))
                            .count());
        }
    }
}
