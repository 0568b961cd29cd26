package hvstudio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SongDialogTest extends WindowFixture {
    @Test
    void aSongIsPreviewedWithNewWordsAndOpensAsANewScript() throws IOException {
        launchWith("a.hvs", "HV#Jあ");
        chosenFiles.add(Files.writeString(
                folder.resolve("tune.ust"),
                "[#SETTING]\nTempo=100\n[#0]\nLength=240\nLyric=do\nNoteNum=60\n[#TRACKEND]\n"));
        shortcut(KeyCode.O);
        until(() -> lookup("#song-script")
                .<TextArea>tryQuery()
                .filter(area -> area.getText().contains("C2S43ど"))
                .isPresent());
        interact(() -> {
            lookup("#song-lyrics").<TextArea>query().setText("ねこ");
            lookup("#song-transpose").<Spinner<Integer>>query().increment(2);
        });
        until(() -> lookup("#song-script").<TextArea>query().getText().contains("D2S43ね"));
        interact(() -> lookup(".dialog-pane #song-play").queryButton().fire());
        until(() -> !speaker.lines().isEmpty());
        answer(".dialog-pane #song-open");
        until(() -> document().text().contains("D2S43ね"));
        assertThat(read(() -> document().origin().getValue().path())).isNull();
        assertThat(read(() -> document().dirty().getValue())).isTrue();
    }
}
