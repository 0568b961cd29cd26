/** Finds what a person reading aloud passes over: markup, addresses and face marks. */
@NullMarked
package hvstudio.reading.pasted;

import org.jspecify.annotations.NullMarked;
