/** What every feature of the window shares: words, background work, dialogs, notices and small controls. */
@NullMarked
package hvstudio.ui.common;

import org.jspecify.annotations.NullMarked;
