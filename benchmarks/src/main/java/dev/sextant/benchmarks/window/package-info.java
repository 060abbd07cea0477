/** The window in this process, where its threads and its heap can be read. */
package dev.sextant.benchmarks.window;
