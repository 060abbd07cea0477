package dev.sextant.core.validation.internal;

/**
 * One check. Its class is called as the rule is, with {@code Rule} at the end.
 *
 * @param <S> what it looks at
 */
public interface Rule<S> {
    /** Reports each violation in the subject. */
    void check(S subject, Findings findings);
}
