/**
 * Real GraphQL implementations and schemas that tests compare Sextant with. Those that come from npm are there only
 * under the {@code interop} profile, so tests that use them carry the tag {@code interop}.
 */
@NullMarked
package dev.sextant.peers;

import org.jspecify.annotations.NullMarked;
