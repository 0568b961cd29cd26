/** What the editor and the command line know of a notation, and the incremental lexing that both notations share. */
@NullMarked
package hvstudio.notation;

import org.jspecify.annotations.NullMarked;
