package hvstudio.ui.editor;

import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.ui.common.Cells;
import hvstudio.ui.common.Words;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Workspace;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Finds and replaces plain text in the script in front. */
public final class FindBar {
    private final Workspace workspace;
    private final Words words;
    private final TextField query = new TextField();
    private final TextField replacement = new TextField();
    private final CheckBox matchCase = new CheckBox();
    private final Label count = Cells.label("", "fine");
    private final HBox root;
    private final StackPane holder = new StackPane();

    public FindBar(Workspace workspace, Words words) {
        this.workspace = workspace;
        this.words = words;
        words.name(query, "ui.find.query").promptTextProperty().bind(words.bind("ui.find.query"));
        words.name(replacement, "ui.find.replacement").promptTextProperty().bind(words.bind("ui.find.replacement"));
        words.name(words.label(matchCase, "ui.find.match-case"), "ui.find.match-case")
                .setMinWidth(Region.USE_PREF_SIZE);
        count.setId("find-count");
        count.setMinWidth(64);
        root = Cells.row(
                6,
                Cells.growing(query),
                count,
                words.iconButton("command.find_previous", Feather.ARROW_UP, () -> step(false)),
                words.iconButton("command.find_next", Feather.ARROW_DOWN, () -> step(true)),
                matchCase,
                Cells.growing(replacement),
                words.button("ui.find.replace", this::replace),
                words.button("ui.find.replace-all", this::replaceAll),
                words.iconButton("ui.find.close", Feather.X, this::hide));
        root.getStyleClass().add("strip");

        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                hide();
            } else if (event.getCode() == KeyCode.ENTER && query.isFocused()) {
                step(!event.isShiftDown());
            }
        });
        replacement.setOnAction(event -> replace());
        query.textProperty()
                .addListener((ignored, old, now) ->
                        selectFrom(workspace.current().selection().get().start(), true));
        matchCase.setOnAction(event -> showCount());
        workspace.watch(Document::script, this::showCount);
    }

    public Node node() {
        return holder;
    }

    public void show(boolean replacing) {
        holder.getChildren().setAll(root);
        holder.applyCss();
        String selected =
                workspace.current().selection().get().in(workspace.current().text());
        if (!selected.isEmpty() && !selected.contains("\n")) {
            query.setText(selected);
        }
        TextField field = replacing && !query.getText().isEmpty() ? replacement : query;
        field.requestFocus();
        field.selectAll();
        showCount();
    }

    private void hide() {
        holder.getChildren().clear();
        workspace.current().focus();
    }

    private List<Range> matches() {
        if (query.getText().isEmpty()) {
            return List.of();
        }
        int flags = Pattern.LITERAL | (matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Pattern.compile(query.getText(), flags)
                .matcher(workspace.current().text())
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .toList();
    }

    public void step(boolean forward) {
        Range selection = workspace.current().selection().get();
        selectFrom(forward ? selection.end() : selection.start(), forward);
    }

    private void selectFrom(int offset, boolean forward) {
        List<Range> matches = matches();
        if (!matches.isEmpty()) {
            int next = (int)
                    matches.stream().filter(match -> match.start() < offset).count();
            workspace.current().select(matches.get(Math.floorMod(forward ? next : next - 1, matches.size())));
        }
        showCount();
    }

    private void showCount() {
        List<Range> matches = root.getParent() != null ? matches() : List.of();
        count.setText(
                query.getText().isEmpty()
                        ? ""
                        : matches.isEmpty()
                                ? words.text("ui.find.none")
                                : (matches.indexOf(workspace
                                                        .current()
                                                        .selection()
                                                        .get())
                                                + 1) + " / " + matches.size());
    }

    private void replace() {
        if (matches().contains(workspace.current().selection().get())) {
            workspace.current().insert(replacement.getText());
        }
        step(true);
    }

    private void replaceAll() {
        workspace
                .current()
                .apply(matches().stream()
                        .map(match -> new TextEdit(match, replacement.getText()))
                        .toList());
    }
}
