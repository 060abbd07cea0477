/** Finds secrets in text, however they were escaped. Whatever masks or withholds a secret finds it with this. */
@NullMarked
package dev.sextant.client.secrets;

import org.jspecify.annotations.NullMarked;
