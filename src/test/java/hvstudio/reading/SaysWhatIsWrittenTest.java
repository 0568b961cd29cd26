package hvstudio.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaysWhatIsWrittenTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            猫（くろい）だ | ねこくろいだ
            会場は体育館（よてい） | かいじょーわたいいくかんよてー
            五十嵐（いがらし）さん | いがらしさん
            明日（みょうにち）です | みょうにちです
            山桜（やまざくら） | やまざくら
            発表会（はっぴょうかい） | はっぴょーかい
            拗（す）ねる | すねる
            本気《まじ》だ | まじだ
            森 鴎外（もり おうがい、作家）は | もりおーがいさっかわ
            飲み物（のみもの）と林檎（リンゴ） | のみものとりんご
            犬（シロ）と猫（たま、二歳） | いぬしろとねこたまにさい
            7千万ドル | ななせんまんどる
            3億5千万年 | さんおくごせんまんねん
            8千本 | はっせんぼん
            2千5百人 | にせんごひゃくにん
            ¥3千 | さんぜんえん
            X-rayとB-29 | えっくすれーとびーにじゅーきゅー
            3-5個 | さんからごこ
            """)
    void nothingIsAddedOrLost(String text, String kana) {
        assertThat(Said.kana(text)).isEqualTo(kana);
    }

    @ParameterizedTest
    @CsvSource({"東京へ, とーきょーえ", "京さんと, みやこさんと", "京と東京, みやこととーきょー"})
    void aUsersWordLeavesLongerWordsAlone(String text, String kana) {
        assertThat(Said.kana(text, UserDictionary.EMPTY.with(new UserDictionary.Entry("京", "みやこ", 0))))
                .isEqualTo(kana);
    }

    @Property(seed = "1", tries = 500)
    void aNumberInDigitsAndKanjiReadsAsItsValue(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder written = new StringBuilder();
        long value = 0;
        for (String group : List.of("兆", "億", "万", "")) {
            boolean inDigits = random.nextInt(3) == 0;
            int own = 0;
            for (String power : List.of("千", "百", "十", "")) {
                int digit = random.nextBoolean() ? 0 : 2 + random.nextInt(8);
                own = 10 * own + digit;
                if (digit > 0 && !inDigits) {
                    written.append(random.nextInt(3) > 0 ? (char) ('0' + digit) : "〇一二三四五六七八九".charAt(digit))
                            .append(power);
                }
            }
            written.append(own == 0 ? "" : inDigits ? own + group : group);
            value = 10_000 * value + own;
        }
        String counter = List.of("円", "人", "年", "個").get(random.nextInt(4));
        assertThat(Said.kana((value == 0 ? "0" : written) + counter))
                .as("%s", written)
                .isEqualTo(Said.kana(value + counter));
    }
}
