/**
 * Descriptions, which are Markdown from someone else, as native text. HTML stays text, no image is fetched, and only
 * http and https links can be opened.
 */
@NullMarked
package dev.sextant.app.desktop.platform.markdown;

import org.jspecify.annotations.NullMarked;
