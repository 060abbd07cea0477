/** Reads what other tools have written: curl commands, request bodies, and the exports of Postman, Insomnia, Bruno and Altair. Each reader fills one {@code ImportCollector}, which also lists what could not be carried over. */
@NullMarked
package dev.sextant.app.project.imports;

import org.jspecify.annotations.NullMarked;
