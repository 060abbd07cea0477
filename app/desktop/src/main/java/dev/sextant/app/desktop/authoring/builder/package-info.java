/**
 * The Builder pane: the rows that the assist module makes of the text, with ticks and value editors. All that it
 * remembers is which rows are open; every click becomes an edit of the text.
 */
@NullMarked
package dev.sextant.app.desktop.authoring.builder;

import org.jspecify.annotations.NullMarked;
