/**
 * An environment: its entry in {@code sextant.yaml}, its credentials, its captures, its resolved placeholders, and how
 * its server and schema are found.
 */
@NullMarked
package dev.sextant.app.project.environments;

import org.jspecify.annotations.NullMarked;
