/**
 * What an operation says about its result: the type of each value, and the Relay connections that can be paged. It also
 * has the edit that makes a connection ready for paging.
 */
@NullMarked
package dev.sextant.assist.results;

import org.jspecify.annotations.NullMarked;
