/** Finished work: WAV audio, phone labels and subtitles. */
@NullMarked
package hvstudio.files.export;

import org.jspecify.annotations.NullMarked;
