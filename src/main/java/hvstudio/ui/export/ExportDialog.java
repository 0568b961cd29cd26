package hvstudio.ui.export;

import hvstudio.files.export.Export;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Words;
import hvstudio.ui.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** Asks what to export. */
final class ExportDialog {
    record Request(Export.Options options, boolean selectionOnly) {}

    private ExportDialog() {}

    static Optional<Request> ask(Context context, boolean hasSelection) {
        Words words = context.words();
        Settings settings = context.settings();
        ComboBox<Boolean> range = Words.choice(
                List.of(false, true), false, only -> words.text(only ? "ui.export.selection" : "ui.export.whole"));
        range.setDisable(!hasSelection);
        ComboBox<Boolean> split = Words.choice(
                List.of(false, true), false, each -> words.text(each ? "ui.export.each-line" : "ui.export.one-file"));
        ComboBox<Integer> rate = Words.choice(
                List.of(48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 11_025, 8_000),
                settings.exportRateHz.getValue().intValue(),
                hz -> String.format(Locale.ROOT, "%,d Hz", hz));
        Stream.of(range, split, rate).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        CheckBox labels = check(words, "ui.export.labels", settings.exportLabels.getValue());
        CheckBox subtitles = check(words, "ui.export.subtitles", settings.exportSubtitles.getValue());
        VBox content = new VBox(
                12,
                words.form(List.of(
                        Map.entry("ui.export.range", range),
                        Map.entry("ui.export.files", split),
                        Map.entry("ui.export.rate", rate))),
                labels,
                subtitles);
        content.setPrefWidth(400);
        if (!context.dialogs()
                .confirm(context.dialogs().create("command.export", content, "ui.cancel"), "ui.export.go")) {
            return Optional.empty();
        }
        settings.exportRateHz.setValue(rate.getValue().doubleValue());
        settings.exportLabels.setValue(labels.isSelected());
        settings.exportSubtitles.setValue(subtitles.isSelected());
        return Optional.of(new Request(
                new Export.Options(rate.getValue(), labels.isSelected(), subtitles.isSelected(), split.getValue()),
                range.getValue()));
    }

    private static CheckBox check(Words words, String key, boolean on) {
        CheckBox box = words.name(words.label(new CheckBox(), key), key);
        box.setSelected(on);
        return box;
    }
}
