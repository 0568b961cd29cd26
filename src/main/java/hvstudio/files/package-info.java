/** Reading and writing what users keep: encodings, safe saving, voice banks and dictionaries. */
@NullMarked
package hvstudio.files;

import org.jspecify.annotations.NullMarked;
