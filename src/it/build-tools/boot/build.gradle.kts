plugins {
    java
    id("org.springframework.boot") version "3.5.16"
}

repositories { mavenCentral(); mavenLocal() }
dependencies { implementation("io.github.logdye:logdye:0.4.0") }
tasks.withType<JavaExec> { environment("LOGDYE_SCREEN", System.getenv("LOGDYE_SCREEN") ?: "local") }

dependencies {
    implementation("org.springframework.boot:spring-boot-starter:3.5.16")
    testImplementation("org.junit.jupiter:junit-jupiter:5.12.2")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test { useJUnitPlatform() }

if (hasProperty("showTests")) {
    tasks.test { systemProperty("logdye.screen", "local"); testLogging.showStandardStreams = true }
}
