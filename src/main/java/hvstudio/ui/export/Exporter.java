package hvstudio.ui.export;

import hvstudio.files.export.Export;
import hvstudio.notation.Script;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Context;
import hvstudio.ui.common.Worker;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Saver;
import hvstudio.ui.document.Workspace;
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

    private record Last(ExportDialog.Request request, Path wav) {}

    private final Context context;
    private final Workspace workspace;
    private final Worker worker = new Worker("export");
    private final Map<Document, Last> last = new WeakHashMap<>();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private AtomicBoolean cancelled = new AtomicBoolean();

    public Exporter(Context context, Workspace workspace) {
        this.context = context;
        this.workspace = workspace;
    }

    /** The share of the export that is done; 0 when none is under way. */
    public DoubleProperty progress() {
        return progress;
    }

    public void export() {
        Document document = workspace.current();
        ExportDialog.ask(context, !document.selection().get().isEmpty())
                .ifPresent(request -> context.dialogs()
                        .chooseTarget(
                                last.containsKey(document)
                                        ? last.get(document).wav()
                                        : Saver.beside(
                                                context, document.origin().getValue(), "wav"),
                                "WAV")
                        .ifPresent(wav -> start(document, new Last(request, wav))));
    }

    /** Repeats this document's last export without asking anything. */
    public void exportAgain() {
        Last previous = last.get(workspace.current());
        if (previous == null) {
            export();
        } else {
            start(workspace.current(), previous);
        }
    }

    private void start(Document document, Last job) {
        last.put(document, job);
        document.whenFresh(script -> {
            if (progress.get() > 0) {
                context.notices().flash(Message.of("ui.export.busy"));
            } else {
                prepare(document, script, job.request()).ifPresent(export -> run(export, job.wav()));
            }
        });
    }

    private Optional<Export> prepare(Document document, Script script, ExportDialog.Request request) {
        Score score = script.score();
        TimeSpan span =
                request.selectionOnly() ? script.spanOf(document.selection().get()) : score.whole();
        if (!new Score(score.items()
                        .subList(score.indexAtTime(span.startMicros()), score.indexAtTime(span.endMicros())))
                .speaks()) {
            context.notices()
                    .show(Message.of(request.selectionOnly() ? "ui.export.empty-selection" : "ui.play.nothing"));
            return Optional.empty();
        }
        return Optional.of(new Export(script, span, List.of(), request.options()));
    }

    private void run(Export export, Path wav) {
        AtomicBoolean stop = new AtomicBoolean();
        AtomicInteger shownPercent = new AtomicInteger();
        cancelled = stop;
        progress.set(0.001);
        worker.submit(
                () -> export.to(wav, share -> {
                    if (stop.get()) {
                        throw new CancellationException();
                    }
                    if (shownPercent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                        Platform.runLater(() -> progress.set(stop.get() ? progress.get() : share));
                    }
                }),
                files -> {
                    progress.set(0);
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

    public void cancel() {
        cancelled.set(true);
        progress.set(0);
        context.notices().flash(Message.of("ui.export.cancelled"));
    }

    /** Writes the selection, or the whole script, to a new file that stays, since video editors link to what is dropped on them. */
    public Optional<Path> fileForDrag() {
        Document document = workspace.current();
        Export.Options options =
                new Export.Options(context.settings().exportRateHz.getValue().intValue(), false, false, false);
        ExportDialog.Request request =
                new ExportDialog.Request(options, !document.selection().get().isEmpty());
        return document.freshScript()
                .flatMap(script -> prepare(document, script, request))
                .flatMap(export -> writeForDrag(export, document));
    }

    private Optional<Path> writeForDrag(Export export, Document document) {
        String time = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT));
        Path name = Saver.beside(context, document.origin().getValue(), time + ".wav")
                .getFileName();
        try {
            if (export.span().lengthMicros() > LONGEST_DRAG_MICROS) {
                throw new UserException(Message.of("ui.export.too-long-to-drag"));
            }
            return export.to(context.user().dragged().resolve(name), share -> {}).stream()
                    .findFirst();
        } catch (UserException e) {
            context.notices().show(e.message());
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        cancelled.set(true);
        worker.close();
    }
}
