package hvstudio.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersInTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            第Ⅳ部 | だいよんぶ
            ルイⅩⅣ世 | るいじゅーよんせー
            エリザベスII世 | えりざべすにせー
            ロッキーⅢとFFⅦ | ろっきーすりーとえふえふせぶん
            X線とV字 | えっくすせんとぶいじ
            9-4=5 | きゅーひくよんいこーるご
            10 - 20 = -10 | じゅーひくにじゅーいこーるまいなすじゅー
            12/4+3*2 | じゅーにわるよんぷらすさんかけるに
            640x480 | ろっぴゃくよんじゅーかけるよんひゃくはちじゅー
            16:9の画面 | じゅーろくたいきゅーのがめん
            1:10の割合 | いちたいじゅーのわりあい
            1:10に会う | いちじじゅっぷんにあう
            3-1だった | さんたいいちだった
            1-2で負けた | いちたいにでまけた
            図2-3 | ずにのさん
            1-2-3 | いちのにのさん
            2-3日 | にからみっか
            ¾と1½ | よんぶんのさんといちとにぶんのいち
            10²と5m² | じゅーのにじょーとごへーほーめーとる
            ①②10分 | いちにじゅっぷん
            ０３ー１２３４ー５６７８ | ぜろさんいちにーさんよんごーろくななはち
            ３、０００円 | さんぜんえん
            東京〜大阪 | とーきょーからおーさか
            草www | くさわら
            まじかw | まじかわら
            okｗｗｗｗｗ | おーけーわらわら
            WWWの話 | だぶりゅーだぶりゅーだぶりゅーのはなし
            すごい(笑) | すごいわら
            うまい888 | うまいぱちぱち
            888円と答えは888 | はっぴゃくはちじゅーはちえんとこたえわはっぴゃくはちじゅーはち
            """)
    void says(String text, String kana) {
        assertThat(Said.kana(text)).isEqualTo(kana);
        assertThat(Said.read(text, UserDictionary.EMPTY).diagnostics()).isEmpty();
    }
}
