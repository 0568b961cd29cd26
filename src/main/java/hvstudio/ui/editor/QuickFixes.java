package hvstudio.ui.editor;

import hvstudio.source.Diagnostic;
import hvstudio.source.Fix;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.ui.common.Notices;
import hvstudio.ui.document.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What can be done about a diagnostic: its own fixes, and for words that the notation cannot say, looking up their reading.
 *
 * @param kanjiReader replaces the kanji in a range of a document by their reading
 * @param textReader does the same for whole stretches of ordinary text
 * @param wordChoices what else can be done at the caret of a document
 */
public record QuickFixes(
        Notices notices,
        BiConsumer<Document, Range> kanjiReader,
        BiConsumer<Document, List<Range>> textReader,
        Function<Document, List<Notices.Choice>> wordChoices) {
    /** The safest offers come first. */
    List<Notices.Choice> offers(Document document, Diagnostic diagnostic) {
        List<Notices.Choice> offers = new ArrayList<>();
        Consumer<Fix> add =
                fix -> offers.add(offer(fix.title(), document, diagnostic, () -> document.apply(fix.edits())));
        if (diagnostic.code().equals("hv.kanji") || diagnostic.code().equals("aquestalk.kanji")) {
            offers.add(offer(
                    Message.of("ui.fix.reading"),
                    document,
                    diagnostic,
                    () -> kanjiReader.accept(document, diagnostic.range())));
        }
        diagnostic.fixes().stream().filter(Fix::automatic).forEach(add);
        document.script().getValue().ordinaryText().stream()
                .filter(diagnostic.range()::overlaps)
                .findFirst()
                .ifPresent(stretch -> offers.add(offer(
                        Message.of("ui.fix.read-text"),
                        document,
                        diagnostic,
                        () -> textReader.accept(document, List.of(stretch)))));
        diagnostic.fixes().stream().filter(fix -> !fix.automatic()).forEach(add);
        return offers;
    }

    /** Makes every automatic fix, and offers to read the ordinary text that is left. */
    public void fixAll(Document document) {
        document.whenFresh(before -> {
            document.apply(Fix.all(before.diagnostics()));
            document.whenFresh(after -> {
                notices.withdraw(document, "ui.fix.words-left");
                if (!after.ordinaryText().isEmpty()) {
                    offerToReadAll(
                            document,
                            Message.of("ui.fix.words-left", after.ordinaryText().size()));
                } else if (after.diagnostics().stream()
                        .flatMap(own -> own.fixes().stream())
                        .anyMatch(fix -> !fix.automatic())) {
                    notices.flash(Message.of("ui.fix.by-choice"));
                }
            });
        });
    }

    public void offerToReadAll(Document document, Message why) {
        notices.showFor(
                document,
                why,
                new Notices.Choice(
                        Message.of("ui.fix.read-text"),
                        () -> document.whenFresh(now -> textReader.accept(document, now.ordinaryText()))));
    }

    /** Offers to read whatever ordinary text has just been pasted into a script. */
    void offerToRead(Document document, Range pasted) {
        document.whenFresh(script -> {
            List<Range> stretches =
                    script.ordinaryText().stream().filter(pasted::overlaps).toList();
            notices.withdraw(document, "ui.fix.pasted-text");
            if (!stretches.isEmpty()) {
                notices.showFor(
                        document,
                        Message.of("ui.fix.pasted-text"),
                        new Notices.Choice(
                                Message.of("ui.fix.read-text"),
                                () -> document.whenFresh(now -> textReader.accept(
                                        document, now.equals(script) ? stretches : now.ordinaryText()))));
            }
        });
    }

    /** An offer does nothing once the text that it was made for has changed. */
    private static Notices.Choice offer(Message title, Document document, Diagnostic diagnostic, Runnable action) {
        return new Notices.Choice(
                title,
                () -> document.freshScript()
                        .filter(script -> script.diagnosticsAndHints().contains(diagnostic))
                        .ifPresent(script -> action.run()));
    }

    /** The offers for the diagnostics that touch the selection. */
    List<Notices.Choice> atSelection(Document document) {
        Range selection = document.selection().get();
        Set<Message> titles = new HashSet<>();
        Stream<Notices.Choice> fixes = document.freshScript().stream()
                .flatMap(script -> script.diagnosticsAndHints().stream())
                .filter(diagnostic -> diagnostic.range().start() <= selection.end()
                        && selection.start() <= diagnostic.range().end())
                .sorted(Comparator.comparing(diagnostic -> !diagnostic.range().contains(selection.start())))
                .limit(6)
                .flatMap(diagnostic -> offers(document, diagnostic).stream())
                .filter(offer -> titles.add(offer.title()));
        return Stream.concat(fixes, wordChoices.apply(document).stream()).toList();
    }
}
