/** The text editor: highlighting, Japanese input, hover, quick fixes, completion, find and replace. */
@NullMarked
package hvstudio.ui.editor;

import org.jspecify.annotations.NullMarked;
