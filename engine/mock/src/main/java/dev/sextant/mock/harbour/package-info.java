/**
 * The sample API, a few ports and the ships that call at them, with real resolvers and its state in memory. Its example operations are resources of this package.
 */
@NullMarked
package dev.sextant.mock.harbour;

import org.jspecify.annotations.NullMarked;
