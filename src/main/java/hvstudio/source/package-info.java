/** Ranges, edits, tokens, diagnostics, messages, and the small helpers that every layer shares. Knows no notation. */
@NullMarked
package hvstudio.source;

import org.jspecify.annotations.NullMarked;
