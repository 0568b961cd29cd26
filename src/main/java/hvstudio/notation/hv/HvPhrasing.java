package hvstudio.notation.hv;

import hvstudio.notation.LexedText;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Rime;
import hvstudio.phonology.Sentence;
import hvstudio.prosody.Item;
import hvstudio.prosody.Score;
import hvstudio.source.LineIndex;
import java.util.ArrayList;
import java.util.List;

/** Hears accent phrases in an HV-Script's Score: a phrase starts at a rise, and its nucleus is the mora before its first clear fall. */
final class HvPhrasing {
    private static final double CLEAR_CENTS = 150;

    private final List<List<Sentence>> lines = new ArrayList<>();
    private final List<AccentPhrase> phrases = new ArrayList<>();
    private final List<Mora> morae = new ArrayList<>();
    private int nucleus;
    private double lastCents;

    private HvPhrasing() {}

    static Passage of(LexedText<HvLexeme> lexed, Score score) {
        HvPhrasing phrasing = new HvPhrasing();
        LineIndex index = new LineIndex(lexed.text());
        for (Item item : score.items()) {
            phrasing.closeLinesUpTo(index.lineOf(item.source().start()));
            if (item instanceof Item.Sound sound) {
                phrasing.add(sound);
            } else if (item instanceof Item.Silence) {
                phrasing.close(boundary(lexed.get(lexed.indexAt(item.source().start()))));
            }
        }
        phrasing.closeLinesUpTo(index.filledCount());
        return new Passage(phrasing.lines);
    }

    private static Boundary boundary(HvLexeme lexeme) {
        if (!(lexeme instanceof HvLexeme.ClauseMark mark)) {
            return Boundary.SHORT_PAUSE;
        }
        return switch (mark.end()) {
            case COMMA -> Boundary.PAUSE;
            case STOP, SINK -> Boundary.STOP;
            case QUESTION -> Boundary.QUESTION;
        };
    }

    private void add(Item.Sound sound) {
        double cents = sound.pitch().lineAt(1);
        if (nucleus > 0
                && cents > lastCents + CLEAR_CENTS
                && !sound.held()
                && !sound.mora().isSpecial()) {
            close(Boundary.NORMAL);
        } else if (nucleus == 0 && cents < lastCents - CLEAR_CENTS) {
            nucleus = morae.size();
        }
        Mora plain = Morae.of(sound.mora().kana());
        boolean cannotHold = sound.held() && (morae.isEmpty() || sound.mora().rime() == Rime.GEMINATE);
        morae.add(cannotHold ? Morae.bare(sound.mora().rime()) : plain);
        lastCents = cents;
    }

    private void close(Boundary boundary) {
        AccentPhrase.append(phrases, morae, nucleus, boundary);
        morae.clear();
        nucleus = 0;
    }

    private void closeLinesUpTo(int line) {
        while (lines.size() < line) {
            if (!morae.isEmpty()) {
                close(Boundary.STOP);
            }
            lines.add(phrases.isEmpty() ? List.of() : List.of(new Sentence("", List.copyOf(phrases))));
            phrases.clear();
        }
    }
}
