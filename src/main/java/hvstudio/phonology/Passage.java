package hvstudio.phonology;

import java.util.List;

/** Speech in no particular notation, keeping the lines of its source: what every conversion passes through. */
public record Passage(List<List<Sentence>> lines) {
    /** The bare reading in hiragana, each line ended by LF. */
    public String kana() {
        StringBuilder out = new StringBuilder();
        for (List<Sentence> line : lines) {
            line.forEach(sentence -> sentence.phrases().forEach(phrase -> out.append(Morae.spell(phrase.morae()))));
            out.append('\n');
        }
        return out.toString();
    }
}
