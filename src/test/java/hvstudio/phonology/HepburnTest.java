package hvstudio.phonology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HepburnTest {
    @Test
    void spellsEachKindOfMora() {
        assertThat(Morae.split("しゃっちーふんあつ").stream().map(Hepburn::of))
                .containsExactly("sha", "Q", "chi", "-", "fu", "n", "a", "tsu");
    }
}
