package io.github.logdye.internal.terminal;

/** What a rule has decided, and a clause that says why, such as "stdout is a terminal" or "LOGDYE_FIT is never". */
record Finding<T>(T value, String reason) {}
