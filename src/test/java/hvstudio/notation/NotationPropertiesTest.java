package hvstudio.notation;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.notation.aquestalk.AquesTalkNotation;
import hvstudio.notation.hv.HvNotation;
import hvstudio.prosody.Item;
import hvstudio.source.Fix;
import hvstudio.source.Range;
import hvstudio.source.Severity;
import hvstudio.source.TextEdit;
import hvstudio.source.TokenKind;
import hvstudio.testing.Audio;
import hvstudio.voice.BuiltInVoices;
import hvstudio.voice.VoiceId;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class NotationPropertiesTest {
    private static final String PIECES =
            "HV#J|HV|#|あ|き|ゃ|う|゛|゜|\u3099|っ|ん|ー|～|-|カ|ス|ｶ|ﾞ|漢|😀|\uD83D|'|^|_|$|<|>|/|=|&|@|;|+|?|*|、|。|,|.| |\n|\r|\t|[|]|「|」|\"|S|K|X|V|W|L|U|C|0|1|5|99|S0|S99|W5|K5|K12|K15|C3|^99|<99|n|k|y|a|tsu|<NUM VAL=|<NUMK VAL=|<ALPHA VAL=| COUNTER=|ほん|12.5|<NUMK VAL=3 COUNTER=ほん>";

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.frequencyOf(
                        Tuple.of(12, Arbitraries.of(PIECES.split("\\|", -1))),
                        Tuple.of(1, Arbitraries.chars().map(String::valueOf)))
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Notation> notations() {
        return Arbitraries.of(HvNotation.INSTANCE, AquesTalkNotation.INSTANCE);
    }

    @Property(seed = "1", tries = 1500)
    void editingEqualsParsingAfresh(
            @ForAll("notations") Notation notation,
            @ForAll("texts") String text,
            @ForAll("texts") String source,
            @ForAll long seed) {
        Random random = new Random(seed);
        Syntax syntax = notation.parse(text);
        for (int i = 0; i < 6; i++) {
            int start = random.nextInt(syntax.text().length() + 1);
            int from = random.nextInt(source.length() + 1);
            syntax = syntax.edit(new TextEdit(
                    new Range(start, Math.min(syntax.text().length(), start + random.nextInt(4))),
                    source.substring(from, Math.min(source.length(), from + random.nextInt(6)))));
            Syntax fresh = notation.parse(syntax.text());
            assertThat(syntax.tokens()).isEqualTo(fresh.tokens());
            assertThat(syntax.compile(CompileOptions.DEFAULT))
                    .extracting(Script::score, Script::diagnostics)
                    .containsExactly(
                            fresh.compile(CompileOptions.DEFAULT).score(),
                            fresh.compile(CompileOptions.DEFAULT).diagnostics());
        }
    }

    @Property(seed = "2", tries = 1500)
    void anyTextIsKeptWholeAndCompilesAndSoundsWithoutClipping(
            @ForAll("notations") Notation notation, @ForAll("texts") String text) {
        Script script = notation.parse(text).compile(CompileOptions.DEFAULT);
        assertThat(script.syntax().tokens().stream()
                        .map(token -> token.range().in(text))
                        .collect(Collectors.joining()))
                .isEqualTo(text);
        long now = 0;
        for (Item item : script.score().items()) {
            assertThat(item.startMicros()).isEqualTo(now);
            now = item.endMicros();
        }
        assertThat(Audio.of(script, 22_050).peakDb()).isLessThan(-0.5);
    }

    @Property(seed = "3", tries = 1500)
    void theEditorCanAskAnythingAnywhere(@ForAll("notations") Notation notation, @ForAll("texts") String text) {
        Script script = notation.parse(text).compile(CompileOptions.DEFAULT);
        for (int at = 0; at <= text.length(); at++) {
            Stream.concat(script.explain(at).stream(), script.settingsAt(at).stream())
                    .forEach(
                            message -> assertThat(message.text(Locale.JAPANESE)).isNotBlank());
            assertThat(script.audition(script.clauseAt(at), BuiltInVoices.all().get(1))
                            .lengthMicros())
                    .isLessThanOrEqualTo(script.score().lengthMicros());
            assertThat(TextEdit.applyAll(text, script.applyVoice(new Range(at / 2, at), VoiceId.k(2))))
                    .isNotNull();
        }
        script.diagnostics()
                .forEach(diagnostic -> assertThat(diagnostic.range().end()).isLessThanOrEqualTo(text.length()));
        assertThat(notation.parse(TextEdit.applyAll(text, Fix.all(script.diagnostics())))
                        .compile(CompileOptions.DEFAULT)
                        .score())
                .isNotNull();
    }

    @Property(seed = "4", tries = 1000)
    void conversionKeepsTheLinesAndMakesNoErrors(
            @ForAll("notations") Notation from, @ForAll("notations") Notation to, @ForAll("texts") String text) {
        String printed =
                to.print(from.parse(text + "あ").compile(CompileOptions.DEFAULT).passage(), CompileOptions.DEFAULT);
        assertThat(printed.lines()).hasSize((int) (text + "あ").lines().count());
        assertThat(to.parse(printed).compile(CompileOptions.DEFAULT).diagnostics())
                .noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    @Example
    void anEditReadsOnlyWhatItTouched() {
        int[] calls = {0};
        LexedText<Lexeme> text = LexedText.of("x".repeat(10_000), cursor -> {
            calls[0]++;
            cursor.peek(1);
            cursor.skip(1);
            return () -> TokenKind.READING;
        });
        calls[0] = 0;
        assertThat(text.edit(TextEdit.insert(5000, "y")).size()).isEqualTo(10_001);
        assertThat(calls[0]).isEqualTo(2);
    }
}
