/** How numbers, counters and letters are said. Shared by AquesTalk's tags and the reading of ordinary text. */
@NullMarked
package hvstudio.phonology.number;

import org.jspecify.annotations.NullMarked;
