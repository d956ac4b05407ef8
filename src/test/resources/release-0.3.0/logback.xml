<!-- The roles of release 0.3.0. Its new settings are for consoles, so each has a file of its own beside this. -->
<configuration>
  <appender name="roles.ansi" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/roles.ansi</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <pattern>%-5level %dye(till){muted} %msg%n</pattern>
      <color>truecolor</color>
      <theme>release-0.3.0/shop.properties</theme>
    </encoder>
  </appender>

  <root level="TRACE">
    <appender-ref ref="roles.ansi"/>
  </root>
</configuration>
