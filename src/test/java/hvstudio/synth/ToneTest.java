package hvstudio.synth;

import static hvstudio.testing.Scripts.hv;
import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.testing.Audio;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a spectrogram of a person shows and one of a buzzer does not. */
class ToneTest {
    /** How far the harmonics of a band stand above what lies between them. */
    private static double harmonicsDb(Audio audio, double pitchHz, double fromHz, double toHz) {
        return IntStream.rangeClosed((int) Math.ceil(fromHz / pitchHz), (int) (toHz / pitchHz))
                .mapToDouble(k -> audio.bandDb((k - 0.12) * pitchHz, (k + 0.12) * pitchHz)
                        - audio.bandDb((k + 0.38) * pitchHz, (k + 0.62) * pitchHz))
                .average()
                .orElseThrow();
    }

    private static double brightness(Audio audio) {
        return audio.bandDb(1500, 5000) - audio.bandDb(50, 600);
    }

    @ParameterizedTest
    @CsvSource({"K0, 162.5", "K1, 290"})
    void harmonicsGiveWayToSoftBreathAtTheTop(String voice, double pitchHz) {
        Audio vowel = Audio.of(hv(voice + "S20あ")).cut(200, 400);
        assertThat(harmonicsDb(vowel, pitchHz, 100, 1500)).isGreaterThan(20);
        assertThat(harmonicsDb(vowel, pitchHz, 6000, 9000)).isLessThan(10);
        assertThat(vowel.bandDb(5500, 10_000) - vowel.bandDb(50, 1500)).isBetween(-60.0, -28.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"K0", "K1"})
    void nasalsAreDark(String voice) {
        assertThat(brightness(Audio.of(hv(voice + "S30んな")).cut(200, 400))).isLessThan(-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"K0", "K1"})
    void theVoiceSwellsOutOfSilenceAndSlackensBackIntoIt(String voice) {
        Audio vowel = Audio.of(hv(voice + "L1S38あ、"));
        Audio middle = vowel.cut(150, 190);
        assertThat(vowel.cut(0, 12).levelDb()).isLessThan(middle.levelDb() - 3);
        assertThat(brightness(vowel.cut(350, 390))).isLessThan(brightness(middle) - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"K0", "K1"})
    void aSibilantFillsTheTopAndIsSofterThanItsVowel(String voice) {
        Audio word = Audio.of(hv(voice + "L1あっさ"));
        Audio hiss = word.cut(220, 340);
        assertThat(Audio.spread(hiss.bandDb(5500, 6500), hiss.bandDb(7000, 8000), hiss.bandDb(8500, 9500)))
                .isLessThan(12);
        assertThat(hiss.levelDb()).isLessThan(word.cut(60, 110).levelDb() - 10);
    }
}
