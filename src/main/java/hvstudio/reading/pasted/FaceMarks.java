package hvstudio.reading.pasted;

import hvstudio.phonology.Kana;
import hvstudio.phonology.Romaji;
import hvstudio.source.Range;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Faces drawn with characters, told by their make-up: a bracket that holds features and no word, and any arms beside it. */
final class FaceMarks {
    private static final Pattern HEAD = Pattern.compile("\\(((?:[^()]|\\([^()]{0,3}+\\)){2,24}+)\\)");
    private static final Pattern BARE = Pattern.compile(
            "(?<![A-Za-z0-9^])(?:\\^[-_.ωo▽]?\\^++[;*/]?|>[_.ω]?<++;?|[T;@*=-]_[T;@*=-]|orz|OTL|[:;]-?[)DP]|;;)(?![A-Za-z0-9])|(?<![ｦ-ﾟ])ﾉｼ(?![ｦ-ﾟ])");
    /** Letters and kanji that are used for their shape. */
    private static final String SHAPES =
            "oOTmvVwWxXpPqQdbuUneAcilIjJyYzZ03ノﾉつっヮワﾜロﾛヘへﾍェｪエｴーｰ一皿益艸人口二灬凸谷旦ツﾂシｼヾヽゞゝくしひのフﾌムﾑ";
    /** Signs that a formula or a remark is as likely to hold. */
    private static final String PLAIN_SIGNS = "+-=*/.,%!?&#$¥:~、。…×÷→←℃「」\"'";

    private static final Pattern LEFT_ARM =
            Pattern.compile("(?:(?<![A-Za-z])[modpqv]|ε=|(?<![ァ-ヶｦ-ﾟ])[ヽヾﾍ]|[\\\\_.*Σ∑φψ٩┐┌└╰ლ⊂∩੭ฅ]){1,5}$");
    private static final Pattern RIGHT_ARM = Pattern.compile(
            "(?:[modbpqvV](?![A-Za-z])|=3|[ノﾉ][シｼ]?(?![ァ-ヶーｦ-ﾝ])|[ゞ/_*;\"゛ﾞﾟφψ۶وσ┌┘╯ლ⊃∩੭ฅ☆★♪♡✧彡︵┻━]|∠\\)){1,10}");
    private static final int LONGEST_ARM = 8;

    private FaceMarks() {}

    static void clean(PastedLine line) {
        int done = 0;
        for (MatchResult head : line.find(HEAD, "(")) {
            if (head.start() >= done && isFace(head.group(1))) {
                Matcher left = LEFT_ARM.matcher(line.folded())
                        .region(Math.max(done, head.start() - LONGEST_ARM), head.start())
                        .useTransparentBounds(true);
                Matcher right = RIGHT_ARM
                        .matcher(line.folded())
                        .region(head.end(), line.folded().length());
                Range face = new Range(
                        left.find() ? left.start() : head.start(), right.lookingAt() ? right.end() : head.end());
                done = face.end();
                if (!line.spares(face)) {
                    skip(line, face);
                }
            }
        }
        line.find(BARE, "^<_zL:;ﾉ").stream()
                // In (注:) the bracket is a bracket.
                .filter(found ->
                        !found.group().endsWith(")") || line.folded().chars().noneMatch(c -> c == '('))
                .forEach(found -> skip(line, PastedLine.range(found, 0)));
    }

    private static void skip(PastedLine line, Range face) {
        line.warn(face, "reading.face-mark");
        line.replace(face, " ");
    }

    private static boolean isFace(String inside) {
        String drawn = inside.replace(" ", "");
        int[] letters = drawn.codePoints().filter(FaceMarks::spellsWords).toArray();
        if (Arrays.stream(letters).anyMatch(c -> SHAPES.indexOf(c) < 0)
                || Arrays.stream(letters).filter(Character::isDigit).count() > 1) {
            return false;
        }
        long features = drawn.codePoints()
                .filter(c -> !spellsWords(c) && PLAIN_SIGNS.indexOf(c) < 0)
                .count();
        boolean mirrored = drawn.length() >= 3
                && drawn.charAt(0) == drawn.charAt(drawn.length() - 1)
                && drawn.charAt(0) != drawn.charAt(1);
        if (mirrored && drawn.length() == 3) {
            return features > 0 || drawn.matches("([TOUoe*=-])[ow.-]\\1");
        }
        boolean greek = drawn.matches("[Α-ωА-я ,+=-]*") && !mirrored;
        return !greek
                && !drawn.matches(".*[A-Za-z]{3}.*|.*[ァ-ヶ]{3}.*")
                && (features >= 2 || (features > 0 && letters.length < 2))
                && drawn.length() > 1
                && !drawn.matches("[A-Za-z0-9][<>^_][A-Za-z0-9]|°[A-Z]|[<>][0-9]");
    }

    private static boolean spellsWords(int c) {
        return Kana.isKana(c) || Kana.isKanji(c) || Romaji.isLetter(c) || (c >= '0' && c <= '9') || c == 'ー';
    }
}
