/** Dialogue, subtitles and dictionaries in the forms of other programs. */
@NullMarked
package hvstudio.files.imports;

import org.jspecify.annotations.NullMarked;
