package hvstudio.files;

import hvstudio.notation.Notation;
import hvstudio.notation.aquestalk.AquesTalkNotation;
import hvstudio.notation.hv.HvNotation;
import hvstudio.phonology.Kana;
import hvstudio.source.Message;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a text is written in. */
public enum InputKind {
    HV,
    AQUESTALK,
    TEXT;

    /** What a text was taken for; {@code certain} unless only its content said so. */
    public record Guess(InputKind kind, boolean certain) {}

    /** The notation that it is in, or for ordinary text, the one that it is spoken through. */
    public Notation notation() {
        return this == HV ? HvNotation.INSTANCE : AquesTalkNotation.INSTANCE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("files.kind." + id());
    }

    /** Goes by the header, then the extension, then the content. */
    public static Guess of(String text, String extension) {
        if (HvNotation.headerLanguage(text).isPresent()
                || extension.equals(HV.notation().extension())) {
            return new Guess(HV, true);
        }
        if (extension.equals(AQUESTALK.notation().extension())) {
            return new Guess(AQUESTALK, true);
        }
        return new Guess(
                byContent(
                        Normalizer.normalize(text.substring(0, Math.min(text.length(), 20_000)), Normalizer.Form.NFKC)),
                false);
    }

    private static InputKind byContent(String text) {
        String bare = text.replaceAll("\\[[^\\[\\]]*]|<(NUMK?|ALPHA) [^<>]*>", "");
        long kanji = bare.codePoints().filter(Kana::isKanji).count();
        long kana = bare.codePoints().filter(Kana::isKana).count();
        long hv = count(bare, "([SVKXWL][0-9]{1,2}|[A-G]#?[1-3]|[$^@][0-9]*)(?=[ぁ-ゖ$^<>'_@A-GSVKXWL])|_[0-9]*[ぁ-ゖ]");
        long aquestalk = count(bare, "[ぁ-ヶー]['/;+]|_[ァ-ヶ]") + 3 * count(text, "<(NUMK?|ALPHA) +VAL");
        if (kana + kanji == 0) {
            return mostlyRomaji(bare) || aquestalk > 0 ? AQUESTALK : TEXT;
        }
        if (Math.max(hv, aquestalk) <= kanji) {
            return TEXT;
        }
        return hv >= aquestalk ? HV : AQUESTALK;
    }

    private static boolean mostlyRomaji(String text) {
        String stray = text.replaceAll("(?i)([kstnhmyrwgzdbpfjc][yhsw]?)?[aiueo]|n|([kstpc])(?=\\2|ch)", "");
        return 10 * count(stray, "[A-Za-z0-9]") < count(text, "[A-Za-z]");
    }

    private static long count(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().count();
    }
}
