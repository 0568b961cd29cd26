/** What the window remembers between runs, and the look that follows from it. */
@NullMarked
package hvstudio.ui.settings;

import org.jspecify.annotations.NullMarked;
