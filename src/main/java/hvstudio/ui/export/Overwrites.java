package hvstudio.ui.export;

import hvstudio.files.FileStamp;
import hvstudio.files.WritePlan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Dialogs;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Decides whether an export may write its files: never over an input, and over another's file only when the user agrees. */
final class Overwrites {
    private final Context context;
    private final Workspace workspace;
    /** What each document's exports have written, as they left it. */
    private final Map<Document, Map<Path, FileStamp>> written = new WeakHashMap<>();

    Overwrites(Context context, Workspace workspace) {
        this.context = context;
        this.workspace = workspace;
    }

    boolean allow(Document document, List<Path> files, Dialogs dialogs) throws UserException {
        List<Path> inputs =
                new ArrayList<>(List.of(context.user().bank(), context.user().dictionary()));
        for (Document open : workspace.documents()) {
            inputs.add(workspace.bankFile(open));
            Optional.ofNullable(open.origin().getValue().path()).ifPresent(inputs::add);
        }
        new WritePlan(inputs).claim(files);
        Map<Path, FileStamp> own = written.getOrDefault(document, Map.of());
        List<String> others = files.stream()
                .filter(file -> Files.isRegularFile(file) && !FileStamp.of(file).equals(own.get(file)))
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        return others.isEmpty()
                || dialogs.ask(
                                Message.of("ui.export.exists", files.get(0).resolveSibling(""), Dialogs.lines(others)),
                                "ui.file.replace")
                        == 0;
    }

    void wrote(Document document, List<Path> files) {
        Map<Path, FileStamp> own = written.computeIfAbsent(document, ignored -> new HashMap<>());
        files.forEach(file -> own.put(file, FileStamp.of(file)));
    }
}
