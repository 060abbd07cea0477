/** "Copy as": the operation at the caret as a curl command, a call of fetch, a request's body, or Java. */
@NullMarked
package dev.sextant.app.desktop.authoring.copy;

import org.jspecify.annotations.NullMarked;
