/** A program that uses the engine as a library. It depends on {@code sextant-core} alone. */
package dev.sextant.example;
