/** Makes the application's threads. */
@NullMarked
package dev.sextant.app.project.threads;

import org.jspecify.annotations.NullMarked;
