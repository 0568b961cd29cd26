/** Ranges, edits, tokens, diagnostics and the messages shown to people. Knows no notation. */
@NullMarked
package hvstudio.source;

import org.jspecify.annotations.NullMarked;
