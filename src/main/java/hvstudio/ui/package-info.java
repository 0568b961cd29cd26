/** The window. Each feature is a package of thin views over models; only these packages know JavaFX. */
@NullMarked
package hvstudio.ui;

import org.jspecify.annotations.NullMarked;
