/** HV-Script 2.0.3: its lexer, checks, compiler and printer. */
@NullMarked
package hvstudio.notation.hv;

import org.jspecify.annotations.NullMarked;
