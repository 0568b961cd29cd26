/** The pitch, volume and waveform of the Score, and shaping them with the mouse or keys. */
@NullMarked
package hvstudio.ui.curves;

import org.jspecify.annotations.NullMarked;
