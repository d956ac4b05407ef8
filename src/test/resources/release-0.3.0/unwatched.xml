<!-- A terminal that is taken for a pipe. -->
<configuration>
  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <screen>false</screen>
      <width>60</width>
    </encoder>
  </appender>

  <root level="TRACE"><appender-ref ref="CONSOLE"/></root>
</configuration>
