package io.github.logdye.benchmark;

/** What one call cost Logdye, and then the peer, within a short while. */
record Turn(Cost ours, Cost peer) {
    /** The allocated bytes are NaN for a launch. */
    record Cost(double nanos, double bytes) {}

    double timesAsFast() {
        return peer.nanos() / ours.nanos();
    }
}
