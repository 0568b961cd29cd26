package hvstudio.notation.hv;

import hvstudio.notation.CompileOptions;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Rime;
import hvstudio.phonology.Sentence;
import hvstudio.prosody.Intonation;
import hvstudio.voice.Dictionary;
import hvstudio.voice.VoiceId;
import java.util.List;

/** Writes accent phrases as HV-Script, with their intonation as accent marks. */
final class HvPrinter {

    /** What S52 leaves of an average mora, which is about the pace of AquesTalk notation. */
    private static final double SPOKEN_MORA_MS = 132;

    private static final int SPOKEN_SPEED = 52;

    private final StringBuilder out = new StringBuilder();
    private final double noteFromCentreCents;
    private final boolean flat;

    private HvPrinter(double noteFromCentreCents, boolean flat) {
        this.noteFromCentreCents = noteFromCentreCents;
        this.flat = flat;
    }

    static String script(Passage passage, CompileOptions options) {
        Dictionary dictionary = options.bank().resolve(options.voice()).dictionary();
        double centre = Intonation.centreCents(dictionary);
        int semitone = (int) Math.round(centre / 100) % 12;
        HvSettings settings = HvSettings.initial(options.voice()).after(new HvLexeme.Note(semitone, 1));
        HvPrinter printer = new HvPrinter(settings.baseCents(dictionary) - centre, options.flat());
        long speed = SPOKEN_SPEED + Math.round(SPOKEN_MORA_MS * (1 - 100.0 / options.speedPercent()) / 20);
        printer.out
                .append(HvNotation.HEADER)
                .append(options.voice().equals(VoiceId.DEFAULT) ? "" : options.voice())
                .append(settings.noteName())
                .append('S')
                .append(speed);
        printer.write(passage);
        return printer.out.append('\n').toString();
    }

    static String fragment(Passage passage) {
        HvPrinter printer = new HvPrinter(0, false);
        printer.write(passage);
        return printer.out.toString();
    }

    /** How HV-Script spells a mora. */
    static String spell(Mora mora) {
        return mora.kana().replace("ゔ", "う゛").replace('ゕ', 'か').replace('ゖ', 'け');
    }

    private void write(Passage passage) {
        String separator = "";
        for (List<Sentence> line : passage.lines()) {
            out.append(separator);
            separator = "\n";
            for (Sentence sentence : line) {
                if (!sentence.original().isBlank()) {
                    out.append('[').append(commentText(sentence.original())).append(']');
                }
                Intonation.breaths(sentence.phrases()).forEach(this::write);
            }
        }
    }

    /** A comment has no escape, so brackets in it become their look-alikes. */
    private static String commentText(String text) {
        return text.replaceAll("[\\[［]", "〔").replaceAll("[\\]］]", "〕");
    }

    private void write(List<AccentPhrase> breath) {
        Glides glides = new Glides(breath, flat, noteFromCentreCents);
        List<Mora> morae =
                breath.stream().flatMap(phrase -> phrase.morae().stream()).toList();
        Boundary end = breath.get(breath.size() - 1).boundary();
        Mora sounding = Morae.bare(Rime.U);
        for (int i = 0; i < morae.size(); i++) {
            Mora mora = morae.get(i).rime() == Rime.LONG && glides.needsReading(i)
                    ? Morae.bare(sounding.rime())
                    : morae.get(i);
            sounding = mora.rime() == Rime.LONG ? sounding : mora;
            // A lone small kana would join the letter before it.
            out.append(glides.marks(i))
                    .append(Kana.isSmall(mora.kana().charAt(0)) ? Morae.usualSpelling(mora) : spell(mora));
        }
        out.append(
                switch (end) {
                    case SHORT_PAUSE, PAUSE -> "、";
                    case STOP -> "。";
                    case QUESTION -> glides.questionCount() > 1 ? "？" + glides.questionCount() : "？";
                    default -> "";
                });
    }
}
