package hvstudio.files.export;

import hvstudio.prosody.Item;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The user events as an Audacity label track: start and end in seconds, then the name, parted by tabs. */
final class EventLabels {
    private EventLabels() {}

    /** An event at the end of a span belongs to what follows, unless nothing does. */
    static void write(Score score, TimeSpan span, OutputStream out) throws IOException {
        long end = span.endMicros() + (span.endMicros() == score.lengthMicros() ? 1 : 0);
        List<Item> items = score.items();
        for (int i = score.indexAtTime(span.startMicros() - 1);
                i < items.size() && items.get(i).startMicros() < end;
                i++) {
            if (items.get(i) instanceof Item.Event event) {
                String seconds = BigDecimal.valueOf(event.startMicros() - span.startMicros(), 6)
                        .toPlainString();
                out.write(
                        (seconds + "\t" + seconds + "\tU" + event.number() + "\n").getBytes(StandardCharsets.US_ASCII));
            }
        }
    }
}
