/**
 * Operations on a result of any size: filtering it, comparing it with another, and reading its tracing. Each walks the
 * indexed JSON and keeps no more than offsets.
 */
@NullMarked
package dev.sextant.app.results;

import org.jspecify.annotations.NullMarked;
