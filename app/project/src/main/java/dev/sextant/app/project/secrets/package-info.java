/**
 * Keeps secrets behind a {@code Keychain} interface, or in memory where there is no keychain. It also takes their
 * values out of any text that is about to be stored.
 */
@NullMarked
package dev.sextant.app.project.secrets;

import org.jspecify.annotations.NullMarked;
