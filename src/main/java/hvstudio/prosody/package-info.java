/** The Score, which is all that the notations and the synthesizer share, and the intonation of accent phrases. */
@NullMarked
package hvstudio.prosody;

import org.jspecify.annotations.NullMarked;
