<!-- A screen that adds nothing to an event, and keeps repeats. -->
<configuration>
  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <color>never</color>
      <screen>true</screen>
      <width>100</width>
      <context>none</context>
      <repeats>keep</repeats>
    </encoder>
  </appender>

  <root level="TRACE"><appender-ref ref="CONSOLE"/></root>
</configuration>
