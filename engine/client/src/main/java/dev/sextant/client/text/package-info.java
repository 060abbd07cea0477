/**
 * Text files as people really save them, in any common encoding and with any line ends. Every file that Sextant reads or writes as text goes through here.
 */
@NullMarked
package dev.sextant.client.text;

import org.jspecify.annotations.NullMarked;
