package hvstudio.ui.window;

import hvstudio.prosody.Item;
import hvstudio.source.Range;
import hvstudio.ui.common.Context;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Saver;
import hvstudio.ui.document.Workspace;
import hvstudio.ui.editor.EditorPane;
import hvstudio.ui.editor.QuickFixes;
import hvstudio.ui.playback.Player;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** A tab and an editor for each open document. */
final class DocumentTabs {
    private final TabPane tabs = new TabPane();
    private final Map<Document, EditorPane> editors = new HashMap<>();
    private final Workspace workspace;

    DocumentTabs(Context context, Workspace workspace, Saver saver, QuickFixes fixes, Player player) {
        this.workspace = workspace;
        context.words().name(tabs, "ui.tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        workspace.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getAddedSubList()
                        .forEach(document -> add(document, new EditorPane(document, context, fixes), saver));
                change.getRemoved().forEach(this::remove);
            }
        });
        tabs.getSelectionModel().selectedItemProperty().addListener((ignored, old, tab) -> {
            if (tab != null) {
                workspace.currentProperty().set((Document) tab.getUserData());
            }
        });
        workspace.currentProperty().addListener((ignored, old, document) -> {
            tabs.getSelectionModel().select(workspace.documents().indexOf(document));
            Platform.runLater(() -> workspace.current().focus());
        });
        player.place()
                .map(place -> place.filter(
                                own -> own.isIn(workspace.current().script().getValue()))
                        .flatMap(Player.Place::item)
                        .filter(Item.Sound.class::isInstance)
                        .map(Item::source)
                        .orElse(Range.at(0)))
                .addListener((ignored, old, range) -> editors.forEach((document, editor) ->
                        editor.light(document.equals(workspace.current()) ? range : Range.at(0))));
    }

    private void add(Document document, EditorPane editor, Saver saver) {
        editors.put(document, editor);
        Tab tab = new Tab(null, editor.node());
        tab.setUserData(document);
        tab.textProperty()
                .bind(Bindings.createStringBinding(() -> title(document), document.origin(), document.dirty()));
        tab.setOnCloseRequest(event -> {
            event.consume();
            saver.close(document);
        });
        tabs.getTabs().add(tab);
    }

    private void remove(Document document) {
        tabs.getTabs().removeIf(tab -> document.equals(tab.getUserData()));
        Optional.ofNullable(editors.remove(document))
                .ifPresent(editor -> editor.area().dispose());
    }

    static String title(Document document) {
        return (document.dirty().getValue() ? "● " : "") + document.name();
    }

    Node node() {
        return tabs;
    }

    EditorPane editor() {
        return Objects.requireNonNull(editors.get(workspace.current()));
    }
}
