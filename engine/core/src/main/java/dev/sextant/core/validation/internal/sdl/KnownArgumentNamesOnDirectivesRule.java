package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.shared.KnownArgumentNamesRule;

/** The rule for arguments under the name that it has in SDL, where only directives are given any. */
final class KnownArgumentNamesOnDirectivesRule extends KnownArgumentNamesRule {}
