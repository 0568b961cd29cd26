package hvstudio.notation.hv;

import static hvstudio.testing.Scripts.hv;
import static hvstudio.testing.Scripts.sounds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.notation.Reshaping;
import hvstudio.notation.Script;
import hvstudio.prosody.Item;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.voice.VoiceId;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HvEditingTest {
    private static Reshaping move(Script script, int index, boolean pitch, int steps) {
        Item.Sound sound = sounds(script).get(index);
        return pitch ? ((HvScript) script).movePitch(sound, steps) : ((HvScript) script).moveVolume(sound, steps);
    }

    private static String applied(Script script, Reshaping result) {
        return TextEdit.applyAll(script.syntax().text(), ((Reshaping.Edits) result).edits())
                .substring(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            あいう | 1 | true | 1 | あ'い_う
            あいう | 1 | true | 3 | あ'3い/う
            あ'い_う | 1 | true | -1 | あいう
            あい。う | 1 | true | -2 | あ_2い。う
            あ^2い$2う | 1 | true | 1 | あ^3い$3う
            '5あいう | 1 | true | -5 | '5あ/い'5う
            あいう | 1 | false | -4 | あ>4い=う
            '<あ&いう | 1 | true | 2 | '<あ='い/う
            あいう | 1 | true | 40 | あ'12い/う
            """)
    void writesTheShortestMarks(String before, int index, boolean pitch, int steps, String after) {
        assertThat(applied(hv(before), move(hv(before), index, pitch, steps))).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({"あい?, 1", "+あい, 0", "K14あい, 0", "^12あ, 0"})
    void saysWhyAMoraCannotMove(String body, int index) {
        assertThat(move(hv(body), index, true, 1)).isInstanceOf(Reshaping.Refused.class);
    }

    @Provide
    Arbitrary<String> scripts() {
        return Arbitraries.of(
                        "あ", "き", "ゃ", "ん", "ー", "～", "'", "^3", "_2", "$", "'11", "<", ">5", "/", "=", "&", "。", "?",
                        "*2", " ", "W2", "W4", "W3", "C3", "@", "!", "+", "K1", "[x]", "\n", "U1")
                .list()
                .ofMaxSize(25)
                .map(parts -> "ま" + String.join("", parts) + "な");
    }

    @Property(seed = "11", tries = 3000)
    void aDragChangesOnlyTheMoraDragged(
            @ForAll("scripts") String body,
            @ForAll @IntRange(max = 30) int pick,
            @ForAll boolean pitch,
            @ForAll @IntRange(min = -6, max = 6) int steps) {
        Script script = hv(body);
        List<Item.Sound> before = sounds(script);
        int dragged = pick % before.size();
        Reshaping result = move(script, dragged, pitch, steps);
        List<Item.Sound> after = result instanceof Reshaping.Edits ? sounds(hv(applied(script, result))) : before;
        assertThat(after).hasSameSizeAs(before);
        for (int i = 0; i < before.size(); i++) {
            double cents =
                    after.get(i).pitch().lineAt(1) - before.get(i).pitch().lineAt(1);
            double decibels = after.get(i).gain().at(1) - before.get(i).gain().at(1);
            assertThat(after.get(i).startMicros()).isEqualTo(before.get(i).startMicros());
            assertThat(pitch ? decibels : cents).isCloseTo(0, within(0.05));
            if (i != dragged || result instanceof Reshaping.Refused) {
                assertThat(pitch ? cents : decibels).isCloseTo(0, within(0.05));
            } else if (!pitch) {
                assertThat(decibels).isCloseTo(steps, within(0.05));
            } else {
                assertThat(cents * Integer.signum(steps)).isBetween(-0.05, Math.abs(steps) * 205.05);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "あいう, 1, 2, あK3いK0う",
        "K1あいK2う, 2, 4, K3あいK2う",
        "あK1いう, 0, 4, K3あいK1う",
        "あK1い, 3, 3, あK3い",
        "あい, -4, -4, K3あい"
    })
    void givesASelectionToAVoice(String body, int start, int end, String expected) {
        Script script = hv(body);
        assertThat(applied(script, new Reshaping.Edits(script.applyVoice(new Range(start + 4, end + 4), VoiceId.k(3)))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"5, HV#Jあい。", "7, うえ、", "10, おか？", "13, おか？"})
    void findsTheClauseAtTheCaret(int caret, String clause) {
        assertThat(hv("あい。うえ、おか？").clauseAt(caret).in("HV#Jあい。うえ、おか？")).isEqualTo(clause);
    }

    @Test
    void explainsASymbolWithItsValueThere() {
        assertThat(hv("W4'3あ").explain(6))
                .map(message -> message.text(Locale.ENGLISH))
                .contains("+615 cents");
        assertThat(hv("K1A1あ").explain(6))
                .map(message -> message.text(Locale.ENGLISH))
                .contains("A1 is 220.0 Hz in K1");
    }
}
