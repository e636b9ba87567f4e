package org.phasorplan.analysis.rollout;

import org.phasorplan.core.analysis.Outcome;

/**
 * The outcome of {@code rollout} with stages.
 *
 * @param shown the plan that is drawn and handed on holds the stages up to this one, counted from 1
 */
public record RolledOut(Rollout rollout, int shown) implements Outcome {}
