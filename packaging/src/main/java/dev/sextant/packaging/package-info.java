/** The parts of the installers that are generated: the application's module, licences, icons, completions and the man page. The script {@code packaging/build} runs {@code Generate} and does the rest. */
@NullMarked
package dev.sextant.packaging;

import org.jspecify.annotations.NullMarked;
