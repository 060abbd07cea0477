/** The configuration of a folder: {@code sextant.yaml} or a graphql-config file, and {@code .env}. */
@NullMarked
package dev.sextant.app.project.config;

import org.jspecify.annotations.NullMarked;
