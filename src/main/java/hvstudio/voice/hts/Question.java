package hvstudio.voice.hts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Asks whether a label fits any of some patterns, in which {@code *} is any text and {@code ?} any character. */
final class Question {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]{1,100})\"");
    private static final int MOST_PATTERNS = 300;

    /** Most patterns only want some text to be there, which is quick to find. */
    private final List<String> contained = new ArrayList<>();

    private final List<String> others = new ArrayList<>();

    /** Takes the patterns as the file quotes them. */
    Question(String list) {
        QUOTED.matcher(list)
                .results()
                .limit(MOST_PATTERNS)
                .map(found -> found.group(1))
                .forEach(pattern -> {
                    String inside = pattern.length() > 2 ? pattern.substring(1, pattern.length() - 1) : "*";
                    if (pattern.startsWith("*")
                            && pattern.endsWith("*")
                            && inside.indexOf('*') < 0
                            && inside.indexOf('?') < 0) {
                        contained.add(inside);
                    } else {
                        others.add(pattern);
                    }
                });
    }

    int size() {
        return contained.size() + others.size();
    }

    boolean fits(String label) {
        for (String text : contained) {
            if (label.contains(text)) {
                return true;
            }
        }
        for (String pattern : others) {
            if (fits(pattern, label)) {
                return true;
            }
        }
        return false;
    }

    /** Only the last star ever needs to take more, so there is no deeper backtracking. */
    private static boolean fits(String pattern, String label) {
        int place = 0;
        int star = -1;
        int resume = 0;
        for (int at = 0; at < label.length(); ) {
            char wanted = place < pattern.length() ? pattern.charAt(place) : 0;
            if (wanted == '*') {
                star = place++;
                resume = at;
            } else if (wanted == '?' || wanted == label.charAt(at)) {
                place++;
                at++;
            } else if (star < 0) {
                return false;
            } else {
                place = star + 1;
                at = ++resume;
            }
        }
        while (place < pattern.length() && pattern.charAt(place) == '*') {
            place++;
        }
        return place == pattern.length();
    }
}
