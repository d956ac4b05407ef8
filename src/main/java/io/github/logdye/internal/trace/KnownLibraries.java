package io.github.logdye.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The well-known libraries, by package. The list is searched as text, so no map is built at start-up. */
final class KnownLibraries {
    static final String JDK = "JDK";

    /** Stands for the name that follows the package, as "Kafka" does in {@code org.apache.kafka}. */
    private static final String NAMED_BY_PROJECT = "*";

    private static final String LIBRARIES = """
            JDK: java javax jdk sun com.sun org.w3c.dom org.xml.sax
            *: org.apache org.eclipse org.codehaus com.google com.microsoft com.netflix com.alibaba com.squareup
            Jakarta: jakarta javax.servlet javax.persistence javax.ws
            Kotlin: kotlin kotlinx _COROUTINE
            Scala: scala
            Groovy: groovy
            Clojure: clojure
            GraalVM: org.graalvm com.oracle.svm
            Spring: org.springframework org.springdoc
            Tomcat: org.apache.catalina org.apache.coyote org.apache.jasper
            Apache HTTP: org.apache.http org.apache.hc
            Apache Commons: org.apache.commons
            Log4j: org.apache.logging
            Guava: com.google.common
            Guice: com.google.inject
            Hibernate: org.hibernate
            JBoss: org.jboss org.wildfly org.xnio
            GlassFish: org.glassfish org.jvnet
            Jersey: org.glassfish.jersey
            jOOQ: org.jooq
            Jdbi: org.jdbi
            MyBatis: org.mybatis org.apache.ibatis
            Querydsl: com.querydsl
            Exposed: org.jetbrains.exposed
            R2DBC: io.r2dbc
            Netty: io.netty reactor.netty
            Undertow: io.undertow
            Vert.x: io.vertx
            gRPC: io.grpc
            Micronaut: io.micronaut
            Quarkus: io.quarkus io.agroal
            SmallRye: io.smallrye
            Dropwizard: io.dropwizard com.codahale
            Helidon: io.helidon
            Ktor: io.ktor
            Javalin: io.javalin
            Vaadin: com.vaadin
            JavaFX: javafx com.sun.javafx
            GraphQL: graphql
            Micrometer: io.micrometer
            OpenTelemetry: io.opentelemetry
            Prometheus: io.prometheus
            Sentry: io.sentry
            Brave: brave zipkin2
            Datadog: datadog
            RxJava: io.reactivex
            Reactor: reactor org.reactivestreams
            Akka: akka
            Resilience4j: io.github.resilience4j
            Failsafe: dev.failsafe
            Vavr: io.vavr
            Caffeine: com.github.benmanes
            Ehcache: org.ehcache net.sf.ehcache
            Hazelcast: com.hazelcast
            Feign: feign
            OkHttp: okhttp3 okio
            Retrofit: retrofit2
            Jackson: com.fasterxml tools.jackson
            SnakeYAML: org.yaml.snakeyaml org.snakeyaml
            jsoup: org.jsoup
            ANTLR: org.antlr
            picocli: picocli
            Swagger: io.swagger
            Bouncy Castle: org.bouncycastle
            Nimbus: com.nimbusds
            JJWT: io.jsonwebtoken
            Hikari: com.zaxxer
            c3p0: com.mchange
            MySQL: com.mysql
            MariaDB: org.mariadb
            PostgreSQL: org.postgresql
            Oracle: oracle
            SQL Server: com.microsoft.sqlserver
            H2: org.h2
            HSQLDB: org.hsqldb
            SQLite: org.sqlite
            MongoDB: com.mongodb org.mongodb org.bson
            Cassandra: com.datastax
            Elasticsearch: org.elasticsearch co.elastic
            Lettuce: io.lettuce
            Jedis: redis.clients
            Redisson: org.redisson
            RabbitMQ: com.rabbitmq
            ZooKeeper: org.apache.zookeeper
            AWS: com.amazonaws software.amazon
            Azure: com.azure
            Flyway: org.flywaydb
            Liquibase: liquibase
            Quartz: org.quartz
            Thymeleaf: org.thymeleaf org.attoparser
            FreeMarker: freemarker
            AspectJ: org.aspectj
            Byte Buddy: net.bytebuddy
            SLF4J: org.slf4j
            Logback: ch.qos.logback net.logstash
            JUnit: org.junit junit org.opentest4j
            TestNG: org.testng
            Spock: org.spockframework
            Kotest: io.kotest
            Cucumber: io.cucumber
            Mockito: org.mockito
            AssertJ: org.assertj
            Hamcrest: org.hamcrest
            Awaitility: org.awaitility
            Testcontainers: org.testcontainers com.github.dockerjava
            jqwik: net.jqwik
            Gradle: org.gradle worker.org.gradle
            IntelliJ: com.intellij
            """;

    /** Their main classes only start somebody else's code. */
    private static final List<String> LAUNCHERS = List.of("""
            jdk sun com.sun org.springframework.boot org.apache.maven org.codehaus org.gradle worker.org.gradle \
            com.intellij org.junit org.testng org.eclipse.jdt org.eclipse.jetty org.eclipse.equinox org.apache.catalina \
            org.apache.karaf org.apache.felix org.apache.spark org.apache.flink org.apache.tools org.jboss io.quarkus \
            io.vertx io.ktor io.helidon io.micronaut clojure scala groovy xsbt sbt play org.jetbrains org.openjdk \
            weblogic com.ibm fish.payara""".split(" ", -1));

    /** No listed package has more parts. */
    private static final int MOST_PARTS = 3;

    private KnownLibraries() {}

    /** Returns the name of the library that a class belongs to, or null. */
    static @Nullable String nameOf(String className) {
        for (int parts = MOST_PARTS; parts > 0; parts--) {
            int end = PackageNames.endOfParts(className, parts);
            String name = labelOf(className.substring(0, end));
            if (name != null) {
                return name.equals(NAMED_BY_PROJECT) ? projectName(className, end) : name;
            }
        }
        // jOOQ adds a frame in a package such as org.jooq_3.19.40, to show its version.
        return className.startsWith("org.jooq_") ? nameOf("org.jooq") : null;
    }

    static boolean isLauncher(String className) {
        return PackageNames.isIn(className, LAUNCHERS);
    }

    /** Returns the label of the line that lists a package. */
    private static @Nullable String labelOf(String packageName) {
        int at = Math.max(LIBRARIES.indexOf(" " + packageName + " "), LIBRARIES.indexOf(" " + packageName + "\n"));
        if (at < 0 || ClassFolders.pathOf(packageName) == null) {
            return null;
        }
        int lineStart = LIBRARIES.lastIndexOf('\n', at) + 1;
        return LIBRARIES.substring(lineStart, LIBRARIES.indexOf(':', lineStart));
    }

    private static String projectName(String className, int ownerEnd) {
        int end = className.indexOf('.', ownerEnd + 1);
        return end <= ownerEnd + 1
                ? className.substring(0, ownerEnd)
                : Character.toUpperCase(className.charAt(ownerEnd + 1)) + className.substring(ownerEnd + 2, end);
    }
}
