/** Ordinary Japanese as a notation: speakers, readings and tuning marks. */
@NullMarked
package hvstudio.notation.text;

import org.jspecify.annotations.NullMarked;
