/** Reads YAML into plain values, and changes a YAML text without disturbing what a person wrote in it. It knows nothing of what the values mean. */
@NullMarked
package dev.sextant.app.project.yaml;

import org.jspecify.annotations.NullMarked;
