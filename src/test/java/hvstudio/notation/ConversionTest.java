package hvstudio.notation;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.notation.aquestalk.AquesTalkNotation;
import hvstudio.notation.hv.HvNotation;
import hvstudio.prosody.Item;
import hvstudio.source.Diagnostic;
import hvstudio.source.Range;
import hvstudio.source.Repertoire;
import hvstudio.testing.Audio;
import hvstudio.testing.Run;
import hvstudio.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
    private static Conversion convert(Script script, Notation target) {
        return Conversion.of(script, target, Repertoire::inShiftJis);
    }

    private static List<Integer> pausesMs(Script script) {
        return script.score().items().stream()
                .filter(Item.Silence.class::isInstance)
                .map(item -> item.lengthMicros() / 1000)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"そら。。う'み。", "、,そら,,,う'み？？", "そら,うみ、やま。\n、。\nかわ。"})
    void everyPauseAndItsKindSurviveBothNotations(String text) {
        Script source = Scripts.aq(text);
        assertThat(convert(source, AquesTalkNotation.INSTANCE).text()).isEqualTo(text + "\n");
        Script hv = HvNotation.INSTANCE
                .parse(convert(source, HvNotation.INSTANCE).text())
                .compile(CompileOptions.DEFAULT);
        assertThat(pausesMs(Scripts.aq(convert(hv, AquesTalkNotation.INSTANCE).text())))
                .isEqualTo(pausesMs(source));
    }

    @Test
    void spacesAndTimedPausesBecomeRunsOfDelimiters() {
        assertThat(convert(Scripts.hv(" そら  うみ？？"), AquesTalkNotation.INSTANCE).text())
                .isEqualTo(",そら,,うみ？？\n");
        String timed = convert(Scripts.text("{pause=300}空{pause=1500}海{pause=80}山"), AquesTalkNotation.INSTANCE)
                .text();
        assertThat(timed.replace("'", "")).isEqualTo("、そら、、、、、,うみ,やま。\n");
    }

    @Test
    void aFallBeforeAQuestionIsHeardInHvScript() {
        List<Item.Sound> sounds = Scripts.sounds(HvNotation.INSTANCE
                .parse(convert(Scripts.aq("ま'ど？"), HvNotation.INSTANCE).text())
                .compile(CompileOptions.DEFAULT));
        assertThat(sounds.get(1).pitch().lineAt(0.5))
                .isLessThan(sounds.get(0).pitch().lineAt(0.5) - 100);
    }

    @Test
    void aMoraThatTheOtherNotationLacksIsReportedInItsPlace() {
        assertThat(convert(Scripts.aq("あぐぉくぃふゅ。"), HvNotation.INSTANCE).losses())
                .map(Diagnostic::range)
                .containsExactly(new Range(1, 3), new Range(3, 5));
        assertThat(convert(Scripts.hv("てゃっっと"), AquesTalkNotation.INSTANCE).losses())
                .map(Diagnostic::code)
                .containsExactly("script.mora-changed", "script.mora-dropped");
    }

    @Test
    void addedCommentsFitTheEncodingAndTheAuthorsOwnAreLeft() {
        assertThat(convert(Scripts.text("naïveな猫🐈"), HvNotation.INSTANCE).text())
                .contains("[naiveな猫〓]");
        assertThat(convert(Scripts.hv("[🐈]あ"), HvNotation.INSTANCE).text()).contains("🐈");
    }

    @Test
    void aVoiceIsWrittenOrRefused(@TempDir Path home) {
        assertThat(Run.of(home, "HV#JあK2い", "convert", "-", "--to", "hv", "--voice", "K3")
                        .out())
                .isEqualTo("HV#JK3あK2い");
        assertThat(Run.of(home, "HV#JK2い", "convert", "-", "--to", "hv", "--voice", "K3")
                        .out())
                .isEqualTo("HV#JK2い");
        for (String options :
                List.of("--to hv --speed 80", "--to hv --flat", "--to aquestalk --voice K1", "--to kana --cast a=K1")) {
            Run run = Run.of(home, "HV#Jあ", (Object[]) ("convert - " + options).split(" ", -1));
            assertThat(run.exitCode()).as(options).isEqualTo(2);
            assertThat(run.err()).contains(options.split(" ", -1)[2]);
        }
    }

    @Provide
    Arbitrary<String> aquesTalk() {
        return Arbitraries.of(
                        "あ|か|が|ガ|カ゜|す|ス|_ス|で|し|っ|ー|ん|てゃ|ぢ|くぁ|ぃ|ヴ|'|'|/|;|+|,|、|。|？|\n| |-|漢|ka|<NUM VAL=-15->|<NUMK VAL=3 COUNTER=ガ'_ス>|<ALPHA VAL=\"a \">|<NUM VAL=1>"
                                .split("\\|", -1))
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "14", tries = 600)
    void aquesTalkConvertedToItselfGivesTheSameSamples(@ForAll("aquesTalk") String text) {
        Conversion converted = convert(Scripts.aq(text), AquesTalkNotation.INSTANCE);
        assertThat(converted.losses()).isEmpty();
        assertThat(Audio.of(Scripts.aq(converted.text()), 8000).samples())
                .as(converted.text())
                .isEqualTo(Audio.of(Scripts.aq(text), 8000).samples());
    }
}
