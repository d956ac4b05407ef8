package io.github.logdye.benchmark;

/** What one call cost in one turn. The allocated bytes are NaN for a launch. */
record Sample(Contender contender, double nanos, double bytes) {}
