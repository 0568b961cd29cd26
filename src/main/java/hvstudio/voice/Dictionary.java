package hvstudio.voice;

/** The phone data a voice speaks with: the voice map's m and w. */
public enum Dictionary {
    MALE("m"),
    FEMALE("w");

    private final String letter;

    Dictionary(String letter) {
        this.letter = letter;
    }

    public String letter() {
        return letter;
    }
}
