/** Ordinary Japanese in the window, the user dictionary, and conversion between notations. */
@NullMarked
package hvstudio.ui.text;

import org.jspecify.annotations.NullMarked;
