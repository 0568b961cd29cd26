/** Turns a Score into samples: articulation, then signal processing. Knows no notation, file or device. */
@NullMarked
package hvstudio.synth;

import org.jspecify.annotations.NullMarked;
