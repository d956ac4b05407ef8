package io.github.logdye.internal.theme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleSynonymsTest {
    @ParameterizedTest
    @CsvSource({
        "error, level.error",
        "WARNING, level.warn",
        "timestamp, time",
        "msg, message",
        "stacktrace, exception",
        "stack-trace, exception",
        "Stack.Trace, exception",
        "root_cause, exception.root",
        "msg.error, message.error",
        "mdc.userId, value.userid",
        "error@html, level.error@html",
        "success,",
        "error.code,",
        "'',"
    })
    void anotherWordForARoleLeadsToIt(String name, String role) {
        assertThat(RoleSynonyms.roleFor(name)).isEqualTo(role);
    }

    @Test
    void aStandardRoleIsNoSynonym() {
        assertThat(Roles.STANDARD).allMatch(role -> RoleSynonyms.roleFor(role) == null);
    }
}
