/** An environment: its entry in {@code sextant.yaml}, its credentials, its captures, and the way to its server and schema. */
@NullMarked
package dev.sextant.app.project.environments;

import org.jspecify.annotations.NullMarked;
