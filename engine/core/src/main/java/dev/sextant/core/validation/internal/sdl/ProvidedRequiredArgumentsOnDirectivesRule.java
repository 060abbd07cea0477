package dev.sextant.core.validation.internal.sdl;

import dev.sextant.core.validation.internal.shared.ProvidedRequiredArgumentsRule;

/** The rule for required arguments under the name that it has in SDL, where only directives are given any. */
final class ProvidedRequiredArgumentsOnDirectivesRule extends ProvidedRequiredArgumentsRule {}
