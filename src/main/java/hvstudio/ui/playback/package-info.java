/** Playing from the window: the transport, live preview and auditions. */
@NullMarked
package hvstudio.ui.playback;

import org.jspecify.annotations.NullMarked;
