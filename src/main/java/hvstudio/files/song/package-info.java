/** Songs from other programs: MIDI, UST, USTX and MusicXML. They come from strangers, so nothing in them is trusted. */
@NullMarked
package hvstudio.files.song;

import org.jspecify.annotations.NullMarked;
