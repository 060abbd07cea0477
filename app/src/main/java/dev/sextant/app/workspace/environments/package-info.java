/** A workspace's environments, as {@code sextant.yaml} or a graphql-config file gives them. It also fills their placeholders, within what the folder is trusted with, and keeps their credentials out of whatever is written. */
@NullMarked
package dev.sextant.app.workspace.environments;

import org.jspecify.annotations.NullMarked;
