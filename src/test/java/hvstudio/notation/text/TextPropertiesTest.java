package hvstudio.notation.text;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.notation.CompileOptions;
import hvstudio.notation.Notation;
import hvstudio.notation.Notations;
import hvstudio.notation.Reshaping;
import hvstudio.notation.Script;
import hvstudio.notation.Shaping;
import hvstudio.notation.Syntax;
import hvstudio.notation.Wording;
import hvstudio.prosody.Item;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.testing.Scripts;
import hvstudio.voice.VoiceId;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class TextPropertiesTest {
    private static final String PIECES =
            "霊夢：~魔理沙「~」~霊夢,~魔理沙＞~\t~\n~\n霊夢：~\r\n~今日は~辛い~東京~3本~12/25~hello~ー~っ~ゃ~、~。~？~…~ ~😀~\uD83D~{~}~|~｜~《~》~《ねこ》~［＃~］~#~\\~=~'~/~<<~>>~（~）~{辛い|から'い}~{山道|やま/みち}~{|あ}~{猫|}~{pause=300}~{pause=0}~{speed=130}~{voice=K3}~{voice=X1}~{at=2}~{cast 霊夢 voice=K1}~{cast ~{speakers=on}~{flat=on}";

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.frequencyOf(
                        Tuple.of(20, Arbitraries.of(PIECES.split("~"))),
                        Tuple.of(1, Arbitraries.chars().map(String::valueOf)))
                .list()
                .ofMaxSize(20)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 600)
    void afterAnyEditsTheResultIsThatOfAFullReading(
            @ForAll("texts") String text, @ForAll("texts") String source, @ForAll long seed) {
        Random random = new Random(seed);
        Syntax syntax = TextNotation.INSTANCE.parse(text);
        for (int i = 0; i < 4; i++) {
            int start = random.nextInt(syntax.text().length() + 1);
            int from = random.nextInt(source.length() + 1);
            syntax = syntax.edit(new TextEdit(
                    new Range(start, Math.min(syntax.text().length(), start + random.nextInt(4))),
                    source.substring(from, Math.min(source.length(), from + random.nextInt(9)))));
            Script kept = syntax.compile(CompileOptions.DEFAULT);
            Script full = Scripts.text(syntax.text());
            assertThat(syntax.tokens()).isEqualTo(full.syntax().tokens());
            assertThat(kept.score().items()).isEqualTo(full.score().items());
            assertThat(kept.diagnostics()).isEqualTo(full.diagnostics());
            assertThat(kept.utterances(true)).isEqualTo(full.utterances(true));
        }
    }

    @Property(seed = "2", tries = 800)
    void anyTextCanBeAskedAboutShapedAndConverted(@ForAll("texts") String text) {
        Script script = Scripts.text(text);
        List<Item> items = script.score().items();
        assertThat(items)
                .isSortedAccordingTo(
                        Comparator.comparingInt(item -> item.source().start()));
        Wording wording = script.wording().orElseThrow();
        for (int at = 0; at <= text.length(); at++) {
            assertThat(script.explain(at)).doesNotContainNull();
            assertThat(script.spanOf(script.clauseAt(at)).endMicros())
                    .isLessThanOrEqualTo(script.score().lengthMicros());
            assertThat(TextEdit.applyAll(text, wording.hurry(at, 10))).isNotNull();
            assertThat(TextEdit.applyAll(text, script.applyVoice(Range.at(at), VoiceId.k(2))))
                    .contains("K2");
            wording.at(Range.at(at))
                    .ifPresent(word ->
                            assertThat(wording.read(word, "あ").applyTo(text)).contains("|あ}"));
        }
        Shaping shaping = script.shaping();
        for (int i = 0; i < items.size(); i++) {
            for (Reshaping change : items.get(i) instanceof Item.Sound
                    ? List.of(shaping.movePitch(i, 1), shaping.toggleBoundary(i))
                    : List.of(shaping.setPause(i, 100))) {
                if (change instanceof Reshaping.Edits made) {
                    assertThat(TextEdit.applyAll(text, made.edits())).contains("{");
                }
            }
        }
        assertThat(shaping.phrasesIn(new Range(0, text.length())).stream()
                        .mapToInt(span -> span.endItem() - span.firstItem())
                        .sum())
                .isEqualTo(Scripts.sounds(script).size());
        for (Notation notation : Notations.targets()) {
            assertThat(notation.parse(notation.convert(script))
                            .compile(CompileOptions.DEFAULT)
                            .score()
                            .speaks())
                    .isEqualTo(script.score().speaks());
        }
    }
}
