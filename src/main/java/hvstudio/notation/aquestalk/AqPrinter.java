package hvstudio.notation.aquestalk;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Rime;
import java.util.List;
import java.util.stream.Collectors;

/** Writes accent phrases in the kana form of the notation, using only what the specification allows. */
final class AqPrinter {
    private AqPrinter() {}

    static String lines(Passage passage) {
        return passage.lines().stream()
                .map(line -> line.stream()
                        .map(sentence -> phrases(sentence.phrases()))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    static String phrases(List<AccentPhrase> phrases) {
        StringBuilder out = new StringBuilder();
        for (AccentPhrase phrase : phrases) {
            String body = body(phrase);
            if (!body.isEmpty()) {
                out.append(phrase.opensItself() ? Inventory.symbol(phrase.opening()) : "")
                        .append(body);
            }
            out.append(Inventory.symbol(phrase.boundary()));
        }
        return out.toString();
    }

    private static String body(AccentPhrase phrase) {
        StringBuilder out = new StringBuilder();
        boolean mayHold = false;
        Rime last = Rime.LONG;
        for (int i = 0; i < phrase.morae().size(); i++) {
            Mora mora = phrase.morae().get(i);
            boolean barred =
                    (mora.rime() == Rime.LONG && !mayHold) || (mora.rime() == Rime.GEMINATE && last == Rime.GEMINATE);
            if (!barred) {
                out.append(spell(mora));
                last = mora.rime();
                mayHold = last != Rime.GEMINATE;
            }
            out.append(i + 1 == phrase.nucleus() && !out.isEmpty() ? "'" : "");
        }
        return out.toString();
    }

    private static String spell(Mora mora) {
        String kana = Inventory.defined(mora);
        if (mora.isNasalised()) {
            return Kana.toKatakana((char) (kana.charAt(0) - 1) + "゜" + kana.substring(1));
        }
        return mora.devoiced() ? "_" + Kana.toKatakana(kana) : mora.literal() ? Kana.toKatakana(kana) : kana;
    }
}
