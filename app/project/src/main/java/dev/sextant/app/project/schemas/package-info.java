/** Where a schema comes from: the sample, files, a git revision or a server. */
@NullMarked
package dev.sextant.app.project.schemas;

import org.jspecify.annotations.NullMarked;
