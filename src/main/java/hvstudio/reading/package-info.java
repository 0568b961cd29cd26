/** Ordinary Japanese to accent phrases. Kuromoji finds the words; their pronunciation, grouping and accent are ours. */
@NullMarked
package hvstudio.reading;

import org.jspecify.annotations.NullMarked;
