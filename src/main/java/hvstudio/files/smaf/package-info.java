/** The speech inside SMAF ringtones. No size in a file is trusted. */
@NullMarked
package hvstudio.files.smaf;

import org.jspecify.annotations.NullMarked;
