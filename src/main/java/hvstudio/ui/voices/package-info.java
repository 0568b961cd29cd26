/** Choosing, hearing and designing voices. */
@NullMarked
package hvstudio.ui.voices;

import org.jspecify.annotations.NullMarked;
