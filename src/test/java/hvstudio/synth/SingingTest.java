package hvstudio.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.prosody.Pitch;
import hvstudio.testing.Audio;
import hvstudio.testing.Scripts;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingingTest {
    @ParameterizedTest
    @ValueSource(strings = {"K0", "K1"})
    void aLongNoteIsSteadyAndANewPitchOnItsVowelHasNoNewAttack(String voice) {
        for (String vowel : List.of("あ", "い", "お", "ん")) {
            Audio audio = Audio.of(Scripts.hv(voice + "L1S8C2" + vowel + "ーーG2" + vowel + "C3" + vowel + "E2" + vowel));
            assertThat(Audio.spread(audio.cut(200, 5800).envelopeDb(40)))
                    .as(vowel)
                    .isLessThan(2.5);
            assertThat(Pitch.cents(audio.cut(2500, 2900).pitchHz()))
                    .isCloseTo(Pitch.cents(audio.cut(300, 700).pitchHz()), within(5.0));
            for (int joinMs : List.of(3000, 4000, 5000)) {
                double beside = Math.max(
                        audio.cut(joinMs - 200, joinMs - 40).peakDb(),
                        audio.cut(joinMs + 40, joinMs + 200).peakDb());
                assertThat(audio.cut(joinMs - 20, joinMs + 30).peakDb())
                        .as("%s at %d", vowel, joinMs)
                        .isLessThan(beside + 2);
            }
        }
    }
}
