package hvstudio.ui.export;

import hvstudio.files.export.Export;
import hvstudio.notation.Script;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Dialogs;
import hvstudio.ui.common.Worker;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Saver;
import hvstudio.ui.document.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** Exports the script in front in the background, one export at a time. */
public final class Exporter implements AutoCloseable {
    /** A drag must have its file at once, and longer audio would keep the window waiting. */
    private static final long LONGEST_DRAG_MICROS = 600 * Score.MICROS_PER_SECOND;

    private final Context context;
    private final Workspace workspace;
    private final Worker worker = new Worker("export");
    private final Map<Document, ExportDialog.Request> last = new WeakHashMap<>();
    private final Overwrites overwrites;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private AtomicBoolean cancelled = new AtomicBoolean();

    public Exporter(Context context, Workspace workspace) {
        this.context = context;
        this.workspace = workspace;
        overwrites = new Overwrites(context, workspace);
    }

    /** The share of the export that is done; 0 when none is under way. */
    public DoubleProperty progress() {
        return progress;
    }

    public void export() {
        Document document = workspace.current();
        document.whenFresh(script -> ExportDialog.show(
                context,
                suggestion(document),
                !document.selection().get().isEmpty(),
                (request, dialogs) -> start(document, script, request, dialogs)));
    }

    public void exportRingtone() {
        Document document = workspace.current();
        document.whenFresh(script -> new RingtoneExportDialog(context, overwrites, document, script).show());
    }

    private Path suggestion(Document document) {
        if (last.containsKey(document)) {
            return last.get(document).wav();
        }
        Path beside = Saver.beside(context, document.origin().getValue(), "wav");
        File usual = new File(context.settings().exportFolder.getValue());
        return usual.isAbsolute() && usual.isDirectory() ? usual.toPath().resolve(beside.getFileName()) : beside;
    }

    /** Repeats this document's last export, asking only about files that it did not write itself. */
    public void exportAgain() {
        Document document = workspace.current();
        ExportDialog.Request previous = last.get(document);
        if (previous == null) {
            export();
        } else {
            document.whenFresh(script -> start(document, script, previous, context.dialogs()));
        }
    }

    private boolean start(Document document, Script script, ExportDialog.Request request, Dialogs dialogs) {
        try {
            if (progress.get() > 0) {
                throw new UserException(Message.of("ui.export.busy"));
            }
            Export export = prepare(document, script, request.options(), request.selectionOnly());
            List<Path> files = export.files(request.wav());
            if (!overwrites.allow(document, files, dialogs)) {
                return false;
            }
            last.put(document, request);
            run(document, export, request.wav(), files);
            return true;
        } catch (UserException e) {
            dialogs.tell(e.message());
            return false;
        }
    }

    private static Export prepare(Document document, Script script, Export.Options options, boolean selectionOnly)
            throws UserException {
        Score score = script.score();
        TimeSpan span = selectionOnly ? script.spanOf(document.selection().get()) : score.whole();
        if (!new Score(score.items()
                        .subList(score.indexAtTime(span.startMicros()), score.indexAtTime(span.endMicros())))
                .speaks()) {
            throw new UserException(Message.of(selectionOnly ? "ui.export.empty-selection" : "ui.play.nothing"));
        }
        return new Export(script, span, List.of(), options);
    }

    private void run(Document document, Export export, Path wav, List<Path> files) {
        AtomicBoolean stop = new AtomicBoolean();
        AtomicInteger shownPercent = new AtomicInteger();
        cancelled = stop;
        progress.set(0.001);
        worker.submit(
                () -> {
                    export.to(wav, share -> {
                        if (stop.get()) {
                            throw new CancellationException();
                        }
                        if (shownPercent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                            Platform.runLater(() -> progress.set(stop.get() ? progress.get() : share));
                        }
                    });
                    return export.leftOver(wav);
                },
                leftOver -> {
                    progress.set(0);
                    overwrites.wrote(document, files);
                    context.notices().withdraw(document, "export.left-over");
                    leftOver.ifPresent(message -> context.notices().showFor(document, message));
                    context.notices()
                            .flash(
                                    files.size() == 1
                                            ? Message.of("ui.export.done", files.get(0))
                                            : Message.of(
                                                    "ui.export.done-several", files.size(), wav.resolveSibling("")));
                },
                message -> {
                    progress.set(0);
                    context.dialogs().tell(message);
                });
    }

    /** Asks if an export is under way, and returns whether the window may close. */
    public boolean mayQuit() {
        return progress.get() == 0 || context.dialogs().confirmLoss(Message.of("ui.export.quitting"), "ui.export.quit");
    }

    public void cancel() {
        cancelled.set(true);
        progress.set(0);
        context.notices().flash(Message.of("ui.export.cancelled"));
    }

    /** Writes the selection, or the whole script, to a new file that stays, since video editors link to what is dropped on them. */
    public Optional<Path> fileForDrag() {
        Document document = workspace.current();
        return document.freshScript().flatMap(script -> writeForDrag(document, script));
    }

    private Optional<Path> writeForDrag(Document document, Script script) {
        Export.Options options =
                new Export.Options(context.settings().exportRateHz.getValue().intValue(), false, false, false);
        String time = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT));
        Path name = Saver.beside(context, document.origin().getValue(), time + ".wav")
                .getFileName();
        try {
            Export export = prepare(
                    document, script, options, !document.selection().get().isEmpty());
            if (export.span().lengthMicros() > LONGEST_DRAG_MICROS) {
                throw new UserException(Message.of("ui.export.too-long-to-drag"));
            }
            return export.to(context.user().dragged().resolve(name), share -> {}).stream()
                    .findFirst();
        } catch (UserException e) {
            context.notices().showFor(document, e.message());
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        cancelled.set(true);
        worker.close();
    }
}
