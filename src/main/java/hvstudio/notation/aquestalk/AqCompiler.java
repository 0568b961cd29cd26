package hvstudio.notation.aquestalk;

import hvstudio.notation.CompileOptions;
import hvstudio.notation.LexedText;
import hvstudio.notation.ScoreWriter;
import hvstudio.notation.Script;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Devoicing;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Rime;
import hvstudio.prosody.Curve;
import hvstudio.prosody.Intonation;
import hvstudio.prosody.MoraLengths;
import hvstudio.prosody.Score;
import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.voice.Voice;
import java.util.ArrayList;
import java.util.List;

/** Turns accent phrases into a Score, one breath at a time. */
final class AqCompiler implements PhraseReader.Listener {
    private static final Curve LEVEL = Curve.constant(ScoreWriter.NORMAL_DB);

    private final ScoreWriter writer;
    private final Voice voice;
    private final boolean flat;
    private final Range wanted;
    private final DiagnosticList found;
    private final List<AccentPhrase> breath = new ArrayList<>();
    private final List<Range> sources = new ArrayList<>();
    private int moraCount;

    private AqCompiler(CompileOptions options, Voice voice, Range wanted, DiagnosticList found) {
        writer = new ScoreWriter(options);
        flat = options.flat();
        this.voice = voice;
        this.wanted = wanted;
        this.found = found;
    }

    /** The Score of the symbols in a range, as they sound in their place. */
    static Score compile(
            LexedText<AqLexeme> lexed, CompileOptions options, Voice voice, Range wanted, DiagnosticList found) {
        AqCompiler compiler = new AqCompiler(options, voice, wanted, found);
        Line.in(lexed, wanted).forEach(line -> {
            new SpellingChecker(line, found).check();
            PhraseReader.read(line, found, compiler);
            compiler.speak();
        });
        return compiler.writer.score();
    }

    @Override
    public void phrase(WrittenPhrase written) {
        // Tags say more morae than they have characters, so the limit on a script's length is applied to morae too.
        boolean wasFull = moraCount > Script.MAX_CHARACTERS;
        moraCount += written.sources().size();
        if (moraCount <= Script.MAX_CHARACTERS) {
            breath.add(withNasals(written));
            sources.addAll(written.sources());
        } else if (!wasFull) {
            found.error(written.sources().get(0), Message.of("aquestalk.too-many-morae", Script.MAX_CHARACTERS));
        }
    }

    @Override
    public void pause(Boundary boundary, Range source) {
        speak();
        if (moraCount <= Script.MAX_CHARACTERS && isWanted(source)) {
            writer.silence(source, MoraLengths.pauseMs(boundary), true);
        }
    }

    private boolean isWanted(Range source) {
        return source.start() >= wanted.start() && source.end() <= wanted.end();
    }

    /** が is nasal inside a phrase, except in numbers and letters. */
    private static AccentPhrase withNasals(WrittenPhrase written) {
        AccentPhrase phrase = written.phrase();
        List<Mora> morae = new ArrayList<>(phrase.morae());
        for (int i = Math.max(1, written.taggedMorae()); i < morae.size(); i++) {
            if (!morae.get(i).literal() && morae.get(i - 1).rime() != Rime.GEMINATE) {
                morae.set(i, morae.get(i).nasalised());
            }
        }
        return new AccentPhrase(morae, phrase.nucleus(), phrase.boundary(), phrase.opening());
    }

    private static Curve gain(double fadeDb) {
        return fadeDb == 0 ? LEVEL : Curve.through(0, ScoreWriter.NORMAL_DB, 1, ScoreWriter.NORMAL_DB - fadeDb);
    }

    private void speak() {
        if (breath.isEmpty()) {
            return;
        }
        List<AccentPhrase> spoken = Devoicing.inBreath(breath);
        Intonation intonation = new Intonation(spoken, flat);
        double centre = Intonation.centreCents(voice.dictionary());

        Mora sounding = Morae.bare(Rime.U);
        int index = 0;
        for (AccentPhrase phrase : spoken) {
            for (Mora mora : phrase.morae()) {
                boolean held = mora.rime() == Rime.LONG;
                sounding = held ? sounding.held() : mora;
                if (sources.get(index).overlaps(wanted)) {
                    writer.sound(
                            sources.get(index),
                            intonation.lengthMs(index),
                            sounding,
                            held,
                            voice,
                            intonation.contour(index).moved(centre),
                            gain(intonation.fadeDb(index)));
                }
                index++;
            }
        }
        breath.clear();
        sources.clear();
    }
}
