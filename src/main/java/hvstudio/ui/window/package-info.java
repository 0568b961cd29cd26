/** The main window, which puts the features together with menus, a toolbar and a status bar. */
@NullMarked
package hvstudio.ui.window;

import org.jspecify.annotations.NullMarked;
