package hvstudio.reading.pasted;

import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The marks of Aozora Bunko and novel sites that are not already part of our own notation. */
final class NovelSites {
    private static final Pattern RUBY = Pattern.compile("\\[\\[rb: *+([^>\\[\\]]{1,60}?) *+>([^\\[\\]]{1,200}+)]]");
    private static final Pattern TITLED =
            Pattern.compile("\\[{1,2}(?:chapter|jumpuri): *+([^>\\[\\]]{1,200}+)(?:>[^\\[\\]]*+)?]{1,2}");
    private static final Pattern PAGING = Pattern.compile("\\[(?:newpage|(?:jump|pixivimage|uploadedimage):[-0-9]++)]");
    /** The tall repeat mark of vertical writing, as it is typed across. */
    private static final Pattern REPEAT = Pattern.compile("(?<=([ぁ-ゖァ-ヶ]{2}))(?:/(″?)\\\\|〳〵|(〴)〵)");

    private NovelSites() {}

    static void clean(PastedLine line) {
        line.find(RUBY, "[").forEach(found -> line.addRuby(found, 1, 2));
        line.find(TITLED, "[").forEach(found -> line.hideAround(found, 1));
        line.find(PAGING, "[").forEach(found -> line.hide(PastedLine.range(found, 0)));
        for (MatchResult found : line.find(REPEAT, "\\〵")) {
            String again = found.group(1);
            String voiced = Normalizer.normalize(again.charAt(0) + "\u3099", Normalizer.Form.NFC)
                            .charAt(0)
                    + again.substring(1);
            line.replace(
                    PastedLine.range(found, 0),
                    found.group(3) != null || !found.group(2).isEmpty() ? voiced : again);
        }
    }
}
