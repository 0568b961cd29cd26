/** The command line. It needs no display and knows nothing of the window. */
@NullMarked
package hvstudio.cli;

import org.jspecify.annotations.NullMarked;
