package hvstudio.notation.hv;

import hvstudio.notation.Reshaping;
import hvstudio.notation.Shaping;
import hvstudio.prosody.Item;
import hvstudio.source.Message;
import java.util.OptionalDouble;

/** Shapes an HV-Script with accent marks. */
record HvShaping(HvScript script) implements Shaping {
    private Item.Sound sound(int item) {
        return (Item.Sound) script.score().items().get(item);
    }

    @Override
    public Message hint() {
        return Message.of("hv.shape.hint");
    }

    @Override
    public OptionalDouble pitchStepCents(int item) {
        return OptionalDouble.of(script.pitchStepCents(sound(item).source().start()));
    }

    @Override
    public Reshaping movePitch(int item, int steps) {
        return script.movePitch(sound(item), steps);
    }

    @Override
    public Reshaping moveVolume(int item, int decibels) {
        return script.moveVolume(sound(item), decibels);
    }
}
