package hvstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.testing.Audio;
import hvstudio.testing.Run;
import hvstudio.testing.TinyVoice;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainedVoicesTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    private Run render(String script, Object... options) {
        return Run.of(
                home,
                script,
                Stream.concat(Stream.of("render", "-", "-o", folder.resolve("out.wav")), Arrays.stream(options))
                        .toArray());
    }

    private double pitchHz() throws IOException {
        return Audio.read(folder.resolve("out.wav")).cut(200, 500).pitchHz();
    }

    @Test
    void aVoiceFileSpeaksAtItsOwnPitchAndSingsAtTheWrittenOne() throws IOException {
        Path voice = TinyVoice.PLAIN.write(folder.resolve("高い 声.HTSVOICE"));
        assertThat(render("HV#JS20あ", "--voice", voice).err()).isEmpty();
        assertThat(pitchHz()).isCloseTo(260, within(4.0));
        assertThat(render("HV#JS20A2あ", "--voice", voice).exitCode()).isZero();
        assertThat(pitchHz()).isCloseTo(440, within(1.0));
    }

    @Test
    void aBankFindsItsModelBesideItOrInTheUsersFolder() throws IOException {
        Path bank = Files.writeString(folder.resolve("b.voices"), "hvstudio-voices 2\n[X3]\nmodel = voices/a.htsvoice");
        TinyVoice.PLAIN.write(home.resolve("voices/a.htsvoice"));
        assertThat(render("HV#JX3S20あ", "--voices", bank).err()).isEmpty();
        assertThat(pitchHz()).isCloseTo(260, within(4.0));
        TinyVoice.USUAL.write(folder.resolve("voices/a.htsvoice"));
        assertThat(render("HV#JX3S20あ", "--voices", bank).err()).isEmpty();
        assertThat(pitchHz()).isCloseTo(140, within(3.0));
        assertThat(Run.of(home, "", "voices", "--voices", bank).out()).contains("Trained on a real speaker");
    }

    @Test
    void aMissingOrDamagedModelSpeaksAsK0WithAWarningThatNamesIt() throws IOException {
        Files.writeString(
                home.resolve("user.voices"), "hvstudio-voices 2\n[X3]\nmodel = gone.htsvoice\npitch-shift = 700");
        assertThat(render("HV#JX3S20あ").err()).contains("X3 speaks as K0", "gone.htsvoice is missing");
        assertThat(pitchHz()).isCloseTo(162.5, within(1.0));
        Files.write(home.resolve("gone.htsvoice"), Arrays.copyOf(TinyVoice.USUAL.bytes(), 3000));
        Run run = render("HV#JS20あ", "--voice", "X3");
        assertThat(run.exitCode()).isZero();
        assertThat(run.err())
                .contains("X3 speaks as K0", "gone.htsvoice", "cut off")
                .hasLineCount(1);
        assertThat(render("HV#Jあ").err()).isEmpty();
    }

    @Test
    void aFileThatCannotBeUsedGetsOneLine() throws IOException {
        Path huge = folder.resolve("huge.htsvoice");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(1L << 30);
        }
        for (Path voice : List.of(
                huge, folder.resolve("none.htsvoice"), Files.writeString(folder.resolve("text.htsvoice"), "hello"))) {
            Run run = render("HV#Jあ", "--voice", voice);
            assertThat(run.exitCode()).isOne();
            assertThat(run.err()).contains(voice.getFileName().toString()).hasLineCount(1);
        }
        assertThat(folder.resolve("out.wav")).doesNotExist();
    }

    @Test
    void theVoiceFileIsNeverWrittenOverAndAConversionCannotNameIt() throws IOException {
        Path voice = TinyVoice.PLAIN.write(folder.resolve("a.htsvoice"));
        assertThat(Run.of(home, "HV#Jあ", "render", "-", "--voice", voice, "-o", voice)
                        .exitCode())
                .isNotZero();
        assertThat(voice).hasBinaryContent(TinyVoice.PLAIN.bytes());
        assertThat(Run.of(home, "あ'め。", "convert", "-", "--to", "hv", "--voice", voice)
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aRingtoneSaysThatItCannotCarryAModel() throws IOException {
        TinyVoice.PLAIN.write(home.resolve("a.htsvoice"));
        Files.writeString(home.resolve("user.voices"), "hvstudio-voices 2\n[X0]\nmodel = a.htsvoice");
        assertThat(Run.of(home, "HV#JX0あ", "convert", "-", "--to", "mmf", "-o", folder.resolve("a.mmf"))
                        .err())
                .contains("X0", "its trained model");
    }
}
