/** The engine for trained voices: the model gives the timbre, and the Score the time, pitch and volume. */
@NullMarked
package hvstudio.synth.hts;

import org.jspecify.annotations.NullMarked;
