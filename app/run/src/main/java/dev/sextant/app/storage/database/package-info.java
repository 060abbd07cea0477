/** What is personal and kept in SQLite: open tabs and drafts, the history, and the last schema of each endpoint. Every call blocks, and several processes may share the database. */
@NullMarked
package dev.sextant.app.storage.database;

import org.jspecify.annotations.NullMarked;
