/** Figures beside their peers' and their targets, and the little arithmetic that leads to them. */
package dev.sextant.benchmarks.report;
