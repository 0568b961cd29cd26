package hvstudio.synth.hts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.notation.Script;
import hvstudio.phonology.Morae;
import hvstudio.synth.HvRulesTest;
import hvstudio.testing.Audio;
import hvstudio.testing.Scripts;
import hvstudio.testing.TinyVoice;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HV-Script's rules, with a trained voice in place of K0. */
public class TrainedRulesTest extends HvRulesTest {
    private static final Voice TINY = TinyVoice.USUAL.voice(VoiceId.x(0));

    protected Voice voice() {
        return TINY;
    }

    @Override
    protected Script hv(String body) {
        return Scripts.hv(body, TinyVoice.speaking(voice().with(Dictionary.MALE)));
    }

    @Override
    protected double usualHz() {
        return voice().trained().naturalHz();
    }

    @ParameterizedTest
    @ValueSource(strings = {"あ", "い", "お", "ん"})
    void aLongNoteNeitherWobblesNorDiesAndANewPitchHasNoNewAttack(String vowel) {
        Audio audio = Audio.of(
                Scripts.hv(
                        "L1S0C2" + vowel + "ー".repeat(8) + "G2" + vowel + "C3" + vowel + "E2" + vowel,
                        TinyVoice.speaking(voice())),
                16_000);
        assertThat(Audio.spread(audio.cut(250, audio.lengthMs() - 250).envelopeDb(60)))
                .isLessThan(1);
        assertThat(Audio.spread(IntStream.range(1, 25)
                        .mapToDouble(i -> audio.cut(400 * i - 50, 400 * i + 50).centsFrom(100))
                        .toArray()))
                .isLessThan(3);
    }

    @Test
    void theNotesOfASongAreEvenlyLoud() {
        Script song = Scripts.hv("L1S38C2らE2かG2さC3まA2たF2なD2わC2あ", TinyVoice.speaking(voice()));
        Audio audio = Audio.of(song);
        assertThat(Audio.spread(Scripts.sounds(song).stream()
                        .mapToDouble(note -> audio.cut(note, 0.5, 0.8).levelDb())
                        .toArray()))
                .isLessThan(1);
    }

    @Test
    void itIsAsLoudAsTheBuiltInVoices() {
        String speech = "あしたわ/あ'さから/となりの/まち'まで/でかけま'す。ひこ'ーきで/か'えると、ちょ'っと/つかれ'る。".repeat(3);
        assertThat(Audio.of(Scripts.aq(speech, TinyVoice.speaking(voice()))).levelDb())
                .isCloseTo(Audio.of(Scripts.aq(speech)).levelDb(), within(2.0));
        assertThat(Audio.of(hv("S20あ")).cut(200, 600).levelDb())
                .isCloseTo(Audio.of(Scripts.hv("S20あ")).cut(200, 600).levelDb(), within(1.0));
    }

    @Test
    void theShortestMoraeSound() {
        Morae.all().stream()
                .filter(mora -> mora.rime().isVowel())
                .forEach(mora -> assertThat(Audio.of(hv("S99" + mora.kana() + "S50、"), 16_000)
                                .peakDb())
                        .as(mora.kana())
                        .isGreaterThan(-40));
    }

    @ParameterizedTest
    @ValueSource(strings = {"おK0お", "K1おX0お", "おK0ー", "K0おX0ー", "おV1お", "C1おC3お", "お、"})
    void nothingClicksWhereVoicesOrSettingsChange(String body) {
        assertThat(Audio.of(hv("L1S40" + body)).splashDb(360)).isLessThan(11);
    }

    /** A real speaker's pulses are sharper than ours, so the same level has a higher peak. */
    @Test
    @Override
    protected void fullVolumeLeavesHeadroom() {
        assertThat(Audio.of(hv("V5あーかさなまー")).peakDb()).isBetween(-9.0, -1.0);
    }
}
