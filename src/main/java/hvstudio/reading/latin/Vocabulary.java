package hvstudio.reading.latin;

import hvstudio.phonology.AccentPhrase;
import java.util.List;

/** What the Japanese dictionary knows that helps with Latin letters. */
public interface Vocabulary {
    /**
     * A way of saying a word.
     *
     * @param cost lower for a commoner one; 1,000 is a clear difference
     * @param japaneseName whether it is a Japanese surname, given name or place
     */
    record Entry(AccentPhrase said, int cost, boolean name, boolean japaneseName) {}

    /** The entries with exactly this spelling, in any script, the commonest first. */
    List<Entry> spelled(String spelling);

    /** The loanwords whose source is this word in lower case. */
    List<Entry> borrowedFrom(String word);
}
