/**
 * The Docs pane: a page for each element of the schema, with a search and a history. What is on a page is decided in
 * the assist module.
 */
@NullMarked
package dev.sextant.app.desktop.schema.docs;

import org.jspecify.annotations.NullMarked;
