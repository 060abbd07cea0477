/** Sextant as a process of its own, seen only from outside. */
package dev.sextant.benchmarks.process;
