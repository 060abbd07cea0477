/** The engine beside graphql-java and graphql-js, warm. Each does the same four jobs from text, and keeps no result. */
package dev.sextant.benchmarks.engine;
