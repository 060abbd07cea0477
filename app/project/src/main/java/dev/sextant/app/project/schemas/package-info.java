/** Where a schema comes from (the sample, files, a git revision or a server), and what a path or URL to open is. */
@NullMarked
package dev.sextant.app.project.schemas;

import org.jspecify.annotations.NullMarked;
