/**
 * The open operations: their texts, their analysis, their problems, their files and their secrets. Other
 * features keep what they need for each tab in a {@link dev.sextant.app.desktop.state.tabs.PerTab}.
 */
@NullMarked
package dev.sextant.app.desktop.state.tabs;

import org.jspecify.annotations.NullMarked;
