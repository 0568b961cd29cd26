/** AquesTalk notation 2.0, in kana and in romaji: its lexer, checks, compiler and printer. */
@NullMarked
package hvstudio.notation.aquestalk;

import org.jspecify.annotations.NullMarked;
