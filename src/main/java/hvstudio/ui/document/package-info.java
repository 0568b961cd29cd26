/** Open scripts and their files: opening, saving, watching the disk, and recovery after a crash. */
@NullMarked
package hvstudio.ui.document;

import org.jspecify.annotations.NullMarked;
