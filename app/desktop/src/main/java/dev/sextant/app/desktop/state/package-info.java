/** The observable state of the window: tabs, environments, the schema and the runs. It wraps the project and the runner, and knows no feature. */
@NullMarked
package dev.sextant.app.desktop.state;

import org.jspecify.annotations.NullMarked;
