/** Exporting audio, labels and subtitles from the window. */
@NullMarked
package hvstudio.ui.export;

import org.jspecify.annotations.NullMarked;
