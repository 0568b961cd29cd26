/** Kana, morae, phones and accent phrases: Japanese as it is spoken, in no particular notation. */
@NullMarked
package hvstudio.phonology;

import org.jspecify.annotations.NullMarked;
