package hvstudio.reading.pasted;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Web addresses, for which a reader says the word URL. A bare name such as example.com is short enough to say. */
final class Addresses {
    private static final String TAIL =
            "(?:[-\\w%#&+/=@~$*]|[.,:;?!]++(?=[-\\w%#&+/=@~])|\\([-\\w%]*+\\)|(?<=[/=_])[\\p{IsHan}ァ-ヶー]++)";
    private static final Pattern URL = Pattern.compile(
            "(?i)(?<![-a-z0-9.])(?:(?:h?ttps?|ftp|file)://|www\\.(?=[-a-z0-9]++\\.[a-z])|(?:[-a-z0-9]++\\.){1,5}+[a-z]{2,6}+/(?=\\w))"
                    + TAIL + "++");

    private Addresses() {}

    static void clean(PastedLine line) {
        for (MatchResult found : line.find(URL, "/.")) {
            line.warn(PastedLine.range(found, 0), "reading.url");
            line.replace(PastedLine.range(found, 0), "URL");
        }
    }
}
