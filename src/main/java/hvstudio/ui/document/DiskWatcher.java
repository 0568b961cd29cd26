package hvstudio.ui.document;

import hvstudio.files.Disk;
import hvstudio.files.FileStamp;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Notices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/** Notices when a script or its bank is changed by another program. */
public final class DiskWatcher {

    private final Context context;
    private final Workspace workspace;
    private final Opener opener;
    private final Map<Document, FileStamp> scripts = new WeakHashMap<>();
    private final Map<Document, FileStamp> banks = new WeakHashMap<>();

    public DiskWatcher(Context context, Workspace workspace, Opener opener) {
        this.context = context;
        this.workspace = workspace;
        this.opener = opener;
    }

    /** Whether a document's file exists and holds something other than what was last read or written. */
    static boolean differs(Origin origin) {
        try {
            return origin.path() != null
                    && Files.exists(origin.path())
                    && !origin.file().cameFrom(Disk.read(origin.path()));
        } catch (UserException unreadable) {
            return true;
        }
    }

    /** Looks at each file's date and size, and at its content only if those have changed. */
    public void check() {
        for (Document document : List.copyOf(workspace.documents())) {
            FileStamp bank = FileStamp.of(workspace.bankFile(document));
            if (!bank.equals(Objects.requireNonNullElse(banks.put(document, bank), FileStamp.NONE))) {
                workspace.loadBank(document);
            }
            Path path = document.origin().getValue().path();
            document.checkReadOnly();
            FileStamp stamp = path == null ? null : FileStamp.of(path);
            if (path != null && !Objects.equals(stamp, scripts.put(document, stamp))) {
                check(document, path);
            }
        }
    }

    private void check(Document document, Path path) {
        Origin origin = document.origin().getValue();
        if (!Files.exists(path)) {
            document.setOrigin(origin.unsafe(origin.file()));
            context.notices().showFor(document, Message.of("ui.file.deleted", origin.name()));
            return;
        }
        if (!differs(origin)) {
            return;
        }
        if (document.dirty().getValue()) {
            document.setOrigin(origin.unsafe(origin.file()));
            context.notices()
                    .showFor(
                            document,
                            Message.of("ui.file.changed", origin.name()),
                            new Notices.Choice(Message.of("ui.file.reload"), () -> opener.reload(document, null)));
        } else if (opener.reload(document, null)) {
            context.notices().flash(Message.of("ui.file.reloaded", origin.name()));
        }
    }
}
