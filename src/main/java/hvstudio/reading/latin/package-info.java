/** Words in Latin letters, as Japanese people say them. */
@NullMarked
package hvstudio.reading.latin;

import org.jspecify.annotations.NullMarked;
