package io.github.logdye.internal.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceRolesTest {
    private final SourceRoles roles = new SourceRoles(
            Set.of("from", "logger", "from.org.hibernate", "from.org.hibernate.sql", "from.shop.orders"));

    @ParameterizedTest
    @CsvSource({
        "org.hibernate, from.org.hibernate",
        "org.hibernate.Version, from.org.hibernate",
        "org.hibernate.SQL, from.org.hibernate.sql",
        "org.hibernate.SQL_SLOW, from.org.hibernate",
        "shop.Orders$Retry, from.shop.orders",
        "o.hibernate.Version, from.org.hibernate",
        "o.h.SQL, from.org.hibernate.sql",
        "o.h,",
        "org.hibernatex.Version,",
        "org,",
        "com.org.hibernate,",
        "'',"
    })
    void theLongestNameThatCoversALoggerWins(String logger, String role) {
        assertThat(roles.roleOf(logger)).isEqualTo(role);
        assertThat(roles.roleOf(logger)).as("when remembered").isEqualTo(role);
    }

    @Test
    void everyLoggerLiesBelowTheRoot() {
        SourceRoles withRoot = new SourceRoles(Set.of("from.root", "from.shop"));

        assertThat(withRoot.roleOf("org.hibernate.SQL")).isEqualTo("from.root");
        assertThat(withRoot.roleOf("shop.Orders")).isEqualTo("from.shop");
    }
}
