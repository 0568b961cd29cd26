package hvstudio.shared;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.files.ModelFiles;
import hvstudio.prosody.Item;
import hvstudio.source.UserException;
import hvstudio.synth.hts.TrainedRulesTest;
import hvstudio.testing.Scripts;
import hvstudio.testing.TinyVoice;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HV-Script's rules, and the accents of speech, in voices trained on real speakers. */
@ParameterizedClass
@ValueSource(strings = {"nitech_jp_atr503_m001", "tohoku-f01-neutral", "tohoku-f01-happy"})
class RealVoicesCheck extends TrainedRulesTest {
    private final Voice voice;

    RealVoicesCheck(String name) throws UserException {
        voice = ModelFiles.voice(Shared.ROOT.resolve("voices/" + name + ".htsvoice"), VoiceId.x(0));
    }

    @Override
    protected Voice voice() {
        return voice;
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"あ'めが, あめが, 0", "な'みだが, なみだが, 0", "はな'が, はなが, 1", "たま'ごが, たまごが, 1", "のみ'ものが, のみものが, 1"})
    void theMelodyFallsAfterAnAccent(String accented, String flat, int nucleus) {
        ToDoubleFunction<String> fall = word -> {
            List<Item.Sound> sounds = Scripts.sounds(Scripts.aq(word + "/みえま'す。", TinyVoice.speaking(voice)));
            return sounds.get(nucleus).pitch().at(0.9)
                    - sounds.get(Math.min(nucleus + 2, flat.length() - 1))
                            .pitch()
                            .at(0.9);
        };
        assertThat(fall.applyAsDouble(accented)).isGreaterThan(fall.applyAsDouble(flat) + 100);
    }
}
