package hvstudio.ui.voices;

import atlantafx.base.theme.Styles;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Cells;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Delay;
import hvstudio.ui.common.Dialogs;
import hvstudio.ui.common.Words;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Workspace;
import hvstudio.ui.playback.Transport;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Sliders for every parameter of a voice, heard as they move, and saved to an X slot. */
public final class VoiceDesigner {
    private final Context context;
    private final Workspace workspace;
    private final Document document;
    private final Words words;
    private final Map<Parameter, Slider> sliders = new EnumMap<>(Parameter.class);
    private final TextField name = new TextField();
    private final ComboBox<Dictionary> dictionary;
    private final CheckBox prosodicVolume = new CheckBox();
    private final ComboBox<VoiceId> slot;
    private final Label outcome = Cells.label("", "fine");
    private final Delay audition;

    private VoiceDesigner(Context context, Workspace workspace, Transport transport) {
        this.context = context;
        this.workspace = workspace;
        document = workspace.current();
        words = context.words();
        audition = new Delay(140, () -> transport.audition(voice()));
        dictionary = Words.choice(
                List.of(Dictionary.values()),
                Dictionary.MALE,
                own -> words.text(own == Dictionary.MALE ? "ui.designer.male" : "ui.designer.female"));
        List<VoiceId> slots =
                IntStream.range(0, VoiceId.SLOTS).mapToObj(VoiceId::x).toList();
        slot = Words.choice(
                slots,
                slots.stream()
                        .filter(id -> bank().find(id).isEmpty())
                        .findFirst()
                        .orElse(slots.get(0)),
                id -> id + bank().find(id).map(voice -> "  " + voice.name()).orElse(""));
    }

    public static void show(Context context, Workspace workspace, Transport transport, Voice start) {
        new VoiceDesigner(context, workspace, transport).open(start, transport);
    }

    private VoiceBank bank() {
        return document.options().get().bank();
    }

    private void open(Voice start, Transport transport) {
        ComboBox<Voice> base = Words.choice(bank().all(), start, voice -> voice.id() + "  " + voice.name());
        base.valueProperty().addListener((ignored, old, now) -> load(now));
        dictionary.setOnAction(event -> audition.restart());
        base.setPrefWidth(220);
        name.setPrefWidth(220);
        slot.setPrefWidth(220);
        dictionary.setPrefWidth(220);
        HBox top = new HBox(
                28,
                words.form(
                        List.of(Map.entry("ui.designer.base", base), Map.entry("ui.designer.dictionary", dictionary))),
                words.form(List.of(Map.entry("ui.designer.name", name), Map.entry("ui.designer.slot", slot))),
                words.form(List.of(Map.entry("ui.designer.prosodic-volume", prosodicVolume))));
        ScrollPane groups = new ScrollPane(new HBox(
                22,
                column(Parameter.Group.PITCH, Parameter.Group.SOURCE),
                column(Parameter.Group.TRACT, Parameter.Group.EFFECTS),
                column(Parameter.Group.FORMANTS)));
        groups.setPrefViewportWidth(950);
        groups.setPrefViewportHeight(350);
        VBox.setVgrow(groups, Priority.ALWAYS);
        outcome.setId("designer-outcome");
        outcome.setWrapText(true);
        outcome.setText(
                document.origin().getValue().ownBank() != null
                        ? ""
                        : words.text("ui.designer.target", workspace.bankFile(document)));
        load(start);
        audition.cancel();
        Dialogs dialogs = context.dialogs();
        Dialog<ButtonType> dialog =
                dialogs.create("command.design_voice", new VBox(14, top, groups, outcome), "ui.close");
        dialogs.addAction(dialog, "ui.listen", ButtonBar.ButtonData.LEFT, () -> transport.audition(voice()));
        dialogs.addAction(dialog, "ui.designer.save", ButtonBar.ButtonData.OK_DONE, this::save);
        dialog.setOnHidden(event -> audition.cancel());
        dialog.show();
    }

    private GridPane column(Parameter.Group... groups) {
        GridPane grid = new GridPane(8, 3);
        for (Parameter.Group group : groups) {
            grid.add(Cells.label(words.text(group.label()), "heading"), 0, grid.getRowCount(), 3, 1);
            Arrays.stream(Parameter.values())
                    .filter(parameter -> parameter.group() == group)
                    .forEach(parameter -> addSlider(grid, parameter));
        }
        return grid;
    }

    private void addSlider(GridPane grid, Parameter parameter) {
        Slider slider = new Slider(parameter.min(), parameter.max(), parameter.neutral());
        slider.setId(parameter.key());
        slider.setAccessibleText(words.text(parameter.label()));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setPrefWidth(140);
        slider.setBlockIncrement(
                parameter.max() - parameter.min() > 500 ? 50 : parameter.max() - parameter.min() > 50 ? 5 : 1);
        Label amount = Cells.label("", "fine");
        amount.setMinWidth(72);
        amount.textProperty()
                .bind(slider.valueProperty()
                        .map(value -> VoicePicker.amount(words, parameter, rounded(parameter, value.doubleValue()))));
        slider.valueProperty().addListener((ignored, old, now) -> audition.restart());
        Label label = new Label(words.text(parameter.label()));
        label.setOnMouseClicked(event -> slider.setValue(parameter.neutral()));
        label.setTooltip(new Tooltip(words.text("ui.designer.reset")));
        sliders.put(parameter, slider);
        grid.addRow(grid.getRowCount(), label, slider, amount);
    }

    private static double rounded(Parameter parameter, double value) {
        return parameter.max() - parameter.min() > 50 ? Math.rint(value) : Math.rint(2 * value) / 2;
    }

    private void load(Voice voice) {
        name.setText(voice.name());
        dictionary.setValue(voice.dictionary());
        prosodicVolume.setSelected(voice.prosodicVolume());
        sliders.forEach((parameter, slider) -> slider.setValue(voice.get(parameter)));
        if (voice.id().extended()) {
            slot.setValue(voice.id());
        }
    }

    private Voice voice() {
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        sliders.forEach((parameter, slider) -> values.put(parameter, rounded(parameter, slider.getValue())));
        return new Voice(
                slot.getValue(),
                name.getText().isBlank()
                        ? slot.getValue().toString()
                        : name.getText().strip(),
                dictionary.getValue(),
                prosodicVolume.isSelected(),
                values);
    }

    private void save() {
        Voice voice = voice();
        Optional<Voice> other =
                bank().find(voice.id()).filter(old -> !old.name().equals(voice.name()));
        if (other.isPresent()
                && context.dialogs()
                                .ask(
                                        Message.of(
                                                "ui.designer.occupied",
                                                voice.id(),
                                                other.get().name()),
                                        "ui.file.replace")
                        != 0) {
            return;
        }
        try {
            workspace.saveVoice(document, voice);
            outcome.setText(words.text("ui.designer.saved", voice.id()));
        } catch (UserException e) {
            outcome.setText(words.text(e.message()));
        }
    }
}
