package io.github.logdye.benchmark;

/** Who does a row's work: this build, the row's peer, or an earlier release. */
public enum Contender {
    LOGDYE,
    PEER,
    RELEASE_0_1("0.1.0", "d5affbe"),
    RELEASE_0_2("0.2.0", "3652f48");

    final String version;
    final String commit;

    Contender() {
        this("", "");
    }

    Contender(String version, String commit) {
        this.version = version;
        this.commit = commit;
    }

    boolean isRelease() {
        return !commit.isEmpty();
    }
}
