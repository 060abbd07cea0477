/** What {@code benchmarks/run} starts. */
package dev.sextant.benchmarks;
