package hvstudio.reading.pasted;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The marks of Markdown, and the like in chat, on boards and in wikis. */
final class Markdown {
    private static final Pattern LINK = Pattern.compile(
            "!?\\[([^\\[\\]]{0,200}+)]\\((?=[a-z]++:|[./#]|[-\\w]++[./])(?:[^ ()]++|\\([^ ()]*+\\)){1,20}+(?: \"[^\"]*+\")?\\)");
    private static final Pattern FOOTNOTE = Pattern.compile("(?<=[^A-Za-z0-9 \\[" + PastedLine.GAP
            + "])(?:\\[(?:\\^\\w{1,9}|(?:注釈? ?)?[0-9]{1,3}|要出典|編集)](?![はがをにでとの]))++");
    private static final Pattern LINE_START =
            Pattern.compile("^ *+(?:#{1,6} ++|>++ *+|[-*+] ++(?:\\[[ xX]] ++)?|(?:```|~~~)[-+#\\w]*+ *+$){1,10}+");
    private static final Pattern RULE = Pattern.compile("([-=*_#+])\\1{2,}+|(?<=\\|) *+:?-++:? *+(?=\\|)|>>(?=[0-9])");
    private static final List<Pattern> SPANS = Stream.of(
                    "(\\*{2,3}|__|~~|\\|\\||`{1,3})(?! )(.{1,500}?)(?<! )\\1",
                    "(?<![A-Za-z0-9)])([*_])(?![ *_])(.{1,500}?)(?<! )\\1(?![A-Za-z0-9(])",
                    // Angle brackets around a heading, which are not the signs of a comparison.
                    "(?<![A-Za-z0-9])(<{1,2}+)(?![-=0-9 ])([^<>]{1,100}+)>{1,2}+")
            .map(Pattern::compile)
            .toList();
    private static final Pattern HASHTAG = Pattern.compile("(?<![A-Za-z0-9])#(?=[\\p{L}&&[^はがをにでとのも]])");

    private Markdown() {}

    static void cleanLinks(PastedLine line) {
        line.find(LINK, "[").forEach(found -> line.hideAround(found, 1));
    }

    static void cleanMarks(PastedLine line) {
        for (MatchResult found : line.find(FOOTNOTE, "[")) {
            line.warn(PastedLine.range(found, 0), "reading.note");
            line.hideQuietly(PastedLine.range(found, 0));
        }
        line.find(LINE_START, "#>-*+`~").forEach(found -> line.hide(PastedLine.range(found, 0)));
        for (Pattern span : SPANS) {
            line.find(span, "*_~|`<").stream()
                    .filter(found -> found.group(2).codePoints().anyMatch(c -> "*_~|`<> ".indexOf(c) < 0))
                    .forEach(found -> line.hideAround(found, 2));
        }
        for (MatchResult found : line.find(RULE, "-=*_#+>")) {
            line.hide(PastedLine.range(found, 0));
            line.part(PastedLine.range(found, 0));
        }
        line.find(HASHTAG, "#").forEach(found -> line.replace(PastedLine.range(found, 0), " "));
    }
}
