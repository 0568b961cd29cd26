package hvstudio.notation.hv;

import hvstudio.notation.CompileOptions;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Devoicing;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Sentence;
import hvstudio.prosody.Intonation;
import hvstudio.voice.Dictionary;
import hvstudio.voice.VoiceId;
import java.util.List;

/** Writes accent phrases as HV-Script, with their intonation as accent marks. */
final class HvPrinter {
    /** A mark is written only when the contour has strayed further than this, which keeps the text readable. */
    private static final double TOLERANCE_CENTS = 85;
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
        Intonation intonation = new Intonation(Devoicing.inBreath(breath), flat);
        List<Mora> morae =
                breath.stream().flatMap(phrase -> phrase.morae().stream()).toList();
        Boundary end = breath.get(breath.size() - 1).boundary();
        int level = 0;
        for (int i = 0; i < morae.size(); i++) {
            double wanted = intonation.contour(i).at(0.5) - noteFromCentreCents;
            boolean bent = end == Boundary.QUESTION && i == morae.size() - 1;
            if (!bent && Math.abs(wanted - level * AccentMark.STEP_CENTS) > TOLERANCE_CENTS) {
                int steps = (int) Math.round(wanted / AccentMark.STEP_CENTS) - level;
                out.append((steps > 0 ? AccentMark.JUMP_UP : AccentMark.JUMP_DOWN).times(Math.abs(steps)));
                level += steps;
            }
            Mora mora = morae.get(i);
            // A lone small kana would join the letter before it.
            out.append(Kana.isSmall(mora.kana().charAt(0)) ? Morae.usualSpelling(mora) : spell(mora));
            if (bent) {
                // The bent mora takes no accent, so the count of ? makes up as much of its height as it can.
                double rise = intonation.contour(i).at(1) - noteFromCentreCents - level * AccentMark.STEP_CENTS;
                long count = Math.round(rise / ClauseEnd.QUESTION.bendCents);
                out.append(count > 1 ? "？" + count : "？");
            }
        }
        out.append(
                switch (end) {
                    case SHORT_PAUSE, PAUSE -> "、";
                    case STOP -> "。";
                    default -> "";
                });
    }
}
