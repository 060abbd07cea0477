/** Time and memory at ten times the size. */
package dev.sextant.benchmarks.growth;
