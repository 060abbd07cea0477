/** The request settings of tabs: their own headers, and what they inherit from folders and the environment. */
@NullMarked
package dev.sextant.app.desktop.state.requests;

import org.jspecify.annotations.NullMarked;
