package hvstudio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.files.Encoding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.Callable;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest extends WindowFixture {
    private void crashAndRestart(Callable<?> meanwhile) throws Exception {
        until(() -> recoveryFiles() == 1);
        crash();
        meanwhile.call();
        launch();
    }

    private Path crashedRun() throws IOException {
        return Files.createDirectories(user().recovery().resolve("old"));
    }

    @Test
    void savingRecoveredTextAsksIfTheFileHasChangedSinceEvenAfterASecondCrash() throws Exception {
        Path file = launchWith("a.hvs", "HV#Jあ");
        write("い");
        FileTime before = Files.getLastModifiedTime(file);
        crashAndRestart(() -> Files.setLastModifiedTime(Files.writeString(file, "HV#Jか"), before));
        crashAndRestart(() -> null);
        shortcut(KeyCode.S);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo("HV#Jか");
        assertThat(question()).contains("Another program has changed");
        answer("#file-replace");
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo("HV#Jあい");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-16LE, false", "UTF-8, true"})
    void thePathAndLineEndsOutliveAChangeOfEncodingAndTheFileItself(String name, boolean deleted) throws Exception {
        String text = "HV#Jあいうえお\r\nかきくけこ\r\n";
        Path file = Files.write(folder.resolve("a.hvs"), text.getBytes(Encoding.SHIFT_JIS.charset()));
        launch(file);
        clickOn("#menu-file").clickOn("#menu-encoding").moveTo("UTF-8").clickOn(name);
        crashAndRestart(() -> deleted && Files.deleteIfExists(file));
        assertThat(read(() -> document().origin().getValue().path())).isEqualTo(file);
        shortcut(KeyCode.S);
        assertThat(Files.readString(file, Charset.forName(name))).endsWith(text);
    }

    @ParameterizedTest
    @CsvSource({"-60, false", "60, true"})
    void aVersionOneFileGoesByTheDates(int secondsNewer, boolean asks) throws IOException {
        Path file = Files.writeString(folder.resolve("a.hvs"), "HV#Jあ\r\n");
        Path copy = Files.writeString(
                crashedRun().resolve("0001.recovery"),
                "version=1\nname=a.hvs\nencoding=UTF-8\ntext=HV#Jい\\n\npath=" + file);
        Files.setLastModifiedTime(
                file, FileTime.from(Files.getLastModifiedTime(copy).toInstant().plusSeconds(secondsNewer)));
        launch();
        shortcut(KeyCode.S);
        if (asks) {
            answer("#file-replace");
        }
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo("HV#Jい\r\n");
    }

    /** A folder in the lock file's place fails as a disk without locks does. */
    @Test
    void withoutLocksAVersionTwoFileComesBackOnceItsOwnerHasGone() throws IOException {
        Files.copy(
                Path.of("src/test/resources/formats/v2.recovery"), crashedRun().resolve("0001.recovery"));
        Files.createDirectory(crashedRun().resolve("lock"));
        ProcessHandle self = ProcessHandle.current();
        Files.writeString(
                crashedRun().resolve("owner"),
                self.pid() + " " + self.info().startInstant().orElseThrow().toEpochMilli());
        launch();
        assertThat(tabNames()).doesNotContain("下書き.hvs");
        crash();
        Files.writeString(crashedRun().resolve("owner"), self.pid() + " 0");
        launch();
        assertThat(tabNames()).containsExactly("下書き.hvs");
        chosenFiles.add(folder.resolve("b.hvs"));
        shortcut(KeyCode.S);
        assertThat(folder.resolve("b.hvs")).hasBinaryContent("HV#Jあ\r\nい".getBytes(Encoding.EUC_JP.charset()));
    }
}
