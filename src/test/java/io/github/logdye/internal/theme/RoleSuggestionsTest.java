package io.github.logdye.internal.theme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoleSuggestionsTest {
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
        "logger.shop, from.shop",
        "org.hibernate, from.org.hibernate",
        "success,",
        "error.code,",
        "'',"
    })
    void anotherWordForARoleLeadsToIt(String name, String role) {
        assertThat(RoleSuggestions.synonymOf(name)).isEqualTo(role);
    }

    @Test
    void aStandardRoleIsNoSynonym() {
        assertThat(Roles.STANDARD).allMatch(role -> RoleSuggestions.synonymOf(role) == null);
    }

    @ParameterizedTest
    @CsvSource({
        "message.eror, message.error",
        "message.wran, message.warn",
        "message.debg, message.debug",
        "logger.org.hibernate, from.org.hibernate",
        "logger.shop.Orders, from.shop.orders",
        "message.org.hibernate, from.org.hibernate",
        "form.org.hibernate, from.org.hibernate"
    })
    void aSlipOrAFirstGuessLeadsToTheRole(String name, String role) {
        assertThat(RoleSuggestions.likelyMeant(name)).isEqualTo(role);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cost",
                "hosts",
                "post",
                "typo",
                "keywords",
                "ids",
                "requests",
                "failures",
                "mute",
                "status.new",
                "from.app",
                "from.org.hibernate",
                "form.title",
                "message.security.login"
            })
    void aUsersOwnRoleIsNotTakenForAMisspeltOne(String role) {
        assertThat(RoleSuggestions.likelyMeant(role)).isNull();
    }
}
