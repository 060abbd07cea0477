/** What has changed between two schemas, and which operations that breaks. */
@NullMarked
package dev.sextant.assist.diff;

import org.jspecify.annotations.NullMarked;
