package hvstudio.voice.hts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Phrase;
import hvstudio.source.UserException;
import hvstudio.testing.TinyVoice;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtsVoiceTest {
    private static List<String> labels(AccentPhrase... breath) {
        return PhoneLabels.of(
                        Arrays.stream(breath)
                                .flatMap(phrase -> phrase.morae().stream())
                                .toList(),
                        Phrase.ofMorae(List.of(breath)),
                        false,
                        false)
                .stream()
                .map(PhoneLabels.Phone::label)
                .toList();
    }

    @Test
    void readsTheModelsOfAFile() throws UserException {
        HtsVoice voice = HtsVoice.parse("v", TinyVoice.USUAL.bytes());
        List<String> labels = labels(new AccentPhrase(Morae.split("さ"), 0, Boundary.STOP));
        assertThat(voice.rateHz()).isEqualTo(24_000);
        assertThat(voice.frameMs()).isEqualTo(5);
        assertThat(voice.naturalHz()).isCloseTo(140, within(3.0));
        assertThat(voice.lengths(labels.get(1)).naturalFrames()).isEqualTo(18);
        assertThat(voice.lengths(labels.get(2)).spread(20)).containsExactlyInAnyOrder(6, 7, 7);
        assertThat(voice.lengths(labels.get(2)).spread(1)).containsExactly(1, 1, 1);
        assertThat(labels.stream().map(label -> voice.isVoiced(1, label))).containsExactly(false, false, true, false);
        assertThat(voice.lowPass()).isPresent();
        assertThat(HtsVoice.parse("v", TinyVoice.PLAIN.bytes()).lowPass()).isEmpty();
    }

    @Test
    void labelsCountMoraeAndPhrasesAndAFlatPhraseIsAccentedOnItsLast() {
        List<String> labels = labels(
                new AccentPhrase(Morae.split("あめが"), 1, Boundary.NORMAL),
                new AccentPhrase(Morae.split("やむ"), 0, Boundary.STOP));
        assertThat(labels).hasSize(11);
        assertThat(labels.get(2))
                .startsWith("sil^a-m+e=g/A:1+2+2/B:02")
                .contains("/F:3_1#0_xx@1_2|1_5/G:2_2%0_xx_1/")
                .endsWith("/K:1+2-5");
        assertThat(labels.get(7)).startsWith("a^y-a+m=u/A:-1+1+2/").contains("/E:3_1!0_xx-1/F:2_2#0_xx@2_1|4_2/");
    }

    @ParameterizedTest
    @CsvSource({
        "*-a+*, x^y-a+b, true",
        "*-a+*, x^a-b+a, false",
        "a^*, a^b, true",
        "a^*, ba^b, false",
        "*/A:-??+*, /A:-12+3, true",
        "*/A:-??+*, /A:-1+3, false",
        "*-5, k-5-5, true"
    })
    void patternsHaveWildcards(String pattern, String label, boolean fits) {
        assertThat(new Question("{ \"" + pattern + "\" }").fits(label)).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [GLOBAL] | RIFF.... | not an HTS voice
            HTS_TTS_JPN | HTS_TTS_ENG | not a Japanese voice
            ALPHA= | GAMMA=3,ALPHA= | line spectral pairs
            NUM_STATES:3 | NUM_STATES:2000000000 | damaged at NUM_STATES
            VECTOR_LENGTH[MCP]:25 | VECTOR_LENGTH[MCP]:99 | damaged at STREAM_PDF[MCP]
            DURATION_PDF:0- | DURATION_PDF:0-9999 | cut off
            Kind3  -4 | Kind3  -1 | damaged at DURATION_TREE
            leaf_10 | leaf_11 | damaged at DURATION_TREE
            """)
    void aFaultIsNamed(String good, String bad, String told) {
        byte[] bytes = new String(TinyVoice.USUAL.bytes(), StandardCharsets.ISO_8859_1)
                .replace(good, bad)
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatExceptionOfType(UserException.class)
                .isThrownBy(() -> HtsVoice.parse("mei.htsvoice", bytes))
                .satisfies(e -> assertThat(e.message().text(Locale.ENGLISH)).contains("mei.htsvoice", told));
    }

    @Test
    void countsStopWhereTrainingDoes() {
        AccentPhrase phrase = new AccentPhrase(Morae.split("あ".repeat(40)), 1, Boundary.NORMAL);
        assertThat(labels(phrase, phrase).get(60)).contains("/A:11+12+12/", "/F:12_1#0_xx@2_1|30_30/", "/I:2-30@");
    }
}
