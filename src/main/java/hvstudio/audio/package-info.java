/** Playback: feeds a synthesizer's samples to a sound device, and says how far it has got. */
@NullMarked
package hvstudio.audio;

import org.jspecify.annotations.NullMarked;
