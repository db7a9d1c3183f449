package org.ringhop.search.capture;

import org.ringhop.conic.Targeter.Aim;

/** A first guess at a real leg to the moon of a stage. */
record Proposal(int stage, Aim aim) {}
