/**
 * The files of a project: finding and parsing them, noticing when they change, and creating, moving and deleting them.
 * A folder that is not trusted is kept from reaching outside itself here.
 */
@NullMarked
package dev.sextant.app.project.files;

import org.jspecify.annotations.NullMarked;
