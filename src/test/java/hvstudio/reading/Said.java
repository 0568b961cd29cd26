package hvstudio.reading;

import hvstudio.source.UserException;

/** What a text says, in hiragana alone. */
final class Said {
    private Said() {}

    static TextReader.Result read(String text, UserDictionary dictionary) {
        try {
            return TextReader.load().read(text, dictionary);
        } catch (UserException e) {
            throw new AssertionError(e);
        }
    }

    static String kana(String text, UserDictionary dictionary) {
        return read(text, dictionary).passage().kana().replaceAll("[^ぁ-ゖー]", "");
    }

    static String kana(String text) {
        return kana(text, UserDictionary.EMPTY);
    }
}
