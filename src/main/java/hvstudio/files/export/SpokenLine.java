package hvstudio.files.export;

import hvstudio.notation.Script;
import hvstudio.notation.Syntax;
import hvstudio.prosody.Item;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.LineIndex;
import hvstudio.source.Range;
import hvstudio.source.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A line of a script that says something.
 *
 * @param whole its time with the pauses in and around it
 * @param heard from its first sound to the end of its last
 */
record SpokenLine(TimeSpan whole, TimeSpan heard, String caption) {
    /** The lines within a span. A caption is the line's original text if there is one, else its comments, else its kana. */
    static List<SpokenLine> in(Script script, TimeSpan span, List<String> originals) {
        Score score = script.score();
        LineIndex index = new LineIndex(script.syntax().text());
        List<SpokenLine> lines = new ArrayList<>();
        int end = score.indexAtTime(span.endMicros());
        int from = score.indexAtTime(span.startMicros());
        while (from < end) {
            int line = index.lineOf(score.items().get(from).source().start());
            int lineEnd = index.range(line).end();
            int to = from + 1;
            while (to < end && score.items().get(to).source().start() <= lineEnd) {
                to++;
            }
            List<Item> items = score.items().subList(from, to);
            List<Item> sounds =
                    items.stream().filter(Item.Sound.class::isInstance).toList();
            if (new Score(sounds).speaks()) {
                String caption =
                        line < originals.size() ? originals.get(line) : comments(script.syntax(), index.range(line));
                lines.add(new SpokenLine(span(items), span(sounds), caption.isBlank() ? kana(items) : caption));
            }
            from = to;
        }
        return lines;
    }

    private static TimeSpan span(List<Item> items) {
        return new TimeSpan(
                items.get(0).startMicros(), items.get(items.size() - 1).endMicros());
    }

    private static String comments(Syntax syntax, Range line) {
        return syntax
                .tokens()
                .subList(
                        syntax.tokenIndexAt(line.start()),
                        Math.min(syntax.tokens().size(), syntax.tokenIndexAt(line.end()) + 1))
                .stream()
                .filter(token ->
                        token.kind() == TokenKind.COMMENT && token.range().overlaps(line))
                .map(token -> token.range().in(syntax.text()).substring(1).replaceFirst("[\\]］]$", ""))
                .collect(Collectors.joining());
    }

    private static String kana(List<Item> items) {
        return items.stream()
                .map(item -> item instanceof Item.Sound sound
                        ? sound.mora().kana()
                        : item instanceof Item.Silence ? " " : "")
                .collect(Collectors.joining());
    }
}
