/** What Sextant keeps for one user: the data folder with its settings and log, and the system's keychain. */
@NullMarked
package dev.sextant.app.storage;

import org.jspecify.annotations.NullMarked;
