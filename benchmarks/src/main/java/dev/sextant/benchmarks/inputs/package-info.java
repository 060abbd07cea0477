/** The schemas, operations and data that every contender gets. All of them are the same in every run. */
package dev.sextant.benchmarks.inputs;
