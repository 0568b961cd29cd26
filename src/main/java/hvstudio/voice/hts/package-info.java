/** Voices trained on real speakers, in the .htsvoice format of the HMM-based Speech Synthesis System. */
@NullMarked
package hvstudio.voice.hts;

import org.jspecify.annotations.NullMarked;
