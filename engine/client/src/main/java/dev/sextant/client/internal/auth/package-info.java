/** Speaks to a server as the user: with their headers, cookies and credentials, which go to the origin that they named and no other. OAuth tokens are fetched and renewed here. */
@NullMarked
package dev.sextant.client.internal.auth;

import org.jspecify.annotations.NullMarked;
