/** Voices as data: their parameters, the built-in K0–K15, and banks of X voices. */
@NullMarked
package hvstudio.voice;

import org.jspecify.annotations.NullMarked;
