/** Where secrets are kept: the system's keychain, or memory where there is none. It also takes their values out of any text that is about to be stored. */
@NullMarked
package dev.sextant.app.project.secrets;

import org.jspecify.annotations.NullMarked;
