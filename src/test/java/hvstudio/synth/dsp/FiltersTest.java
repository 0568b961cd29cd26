package hvstudio.synth.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {
    /** The power gain that a filter gives a sine, once it has settled. */
    private static double measured(Consumer<double[]> filter, double hz) {
        double[] block = new double[Block.SAMPLES];
        double sum = 0;
        for (int number = 0; number < 400; number++) {
            for (int i = 0; i < block.length; i++) {
                block[i] = Math.sin(2 * Math.PI * hz * (number * block.length + i) / Block.RATE_HZ);
            }
            filter.accept(block);
            sum += number < 100 ? 0 : Arrays.stream(block).map(x -> x * x).sum();
        }
        return 2 * sum / (300 * block.length);
    }

    @ParameterizedTest
    @ValueSource(doubles = {130, 700, 1500, 4000})
    void eachFilterDoesWhatItsComputedResponseSays(double hz) {
        Cascade cascade = new Cascade(3);
        cascade.tune(0, 700, Block.radius(90));
        cascade.tune(2, 2400, Block.radius(200));
        Biquad peak = new Biquad();
        peak.peak(1500, 300, 0.25);
        BandEdge edge = new BandEdge(true);
        edge.tune(300);
        double[] cosine = {Block.cosine(hz)};
        double[][] power = {{1}, {1}, {1}};
        cascade.weigh(cosine, power[0], new double[1], 1);
        peak.weigh(cosine, power[1], 1);
        edge.weigh(cosine, power[2], 1);
        assertThat(measured(cascade::process, hz) / power[0][0]).isCloseTo(1, within(0.02));
        assertThat(measured(peak::process, hz) / power[1][0]).isCloseTo(1, within(0.02));
        assertThat(measured(block -> edge.process(block, true), hz) / power[2][0])
                .isCloseTo(1, within(0.02));
    }

    @Test
    void aDyingResonanceReachesZeroWithoutDenormals() {
        Cascade cascade = new Cascade(1);
        cascade.tune(0, 500, Block.radius(60));
        double[] block = new double[Block.SAMPLES];
        for (int number = 0; number < 200; number++) {
            Arrays.fill(block, number == 0 ? 1 : 0);
            cascade.process(block);
        }
        assertThat(Arrays.stream(block).map(Math::abs).sum()).isZero();
    }
}
