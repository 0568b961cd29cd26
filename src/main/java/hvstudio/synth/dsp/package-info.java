/** Signal processing that knows nothing of speech. Each class works on one short block in the caller's buffer. */
@NullMarked
package hvstudio.synth.dsp;

import org.jspecify.annotations.NullMarked;
