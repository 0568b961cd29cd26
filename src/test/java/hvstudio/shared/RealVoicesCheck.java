package hvstudio.shared;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.files.ModelFiles;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Phrase;
import hvstudio.prosody.Item;
import hvstudio.source.UserException;
import hvstudio.synth.hts.TrainedRulesTest;
import hvstudio.testing.Scripts;
import hvstudio.testing.TinyVoice;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import hvstudio.voice.hts.PhoneLabels;
import java.util.Collections;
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

    @ParameterizedTest
    @CsvSource({"1, 3", "5, 4", "5, 60", "2, 100", "14, 3", "30, 1", "300, 1"})
    void noPhoneOfALongBreathOrPhraseIsTakenForASilence(int size, int count) {
        for (int accent : List.of(0, 1)) {
            List<AccentPhrase> breath = Collections.nCopies(
                    count,
                    new AccentPhrase(Morae.split("たなからまで".repeat(50)).subList(0, size), accent, Boundary.NORMAL));
            for (boolean within : List.of(false, true)) {
                assertThat(PhoneLabels.of(
                                breath.stream()
                                        .flatMap(phrase -> phrase.morae().stream())
                                        .toList(),
                                Phrase.ofMorae(breath),
                                within,
                                within))
                        .filteredOn(phone -> phone.mora() >= 0)
                        .allSatisfy(phone -> assertThat(
                                        voice.trained().lengths(phone.label()).naturalFrames())
                                .isLessThan(60));
            }
        }
    }
}
