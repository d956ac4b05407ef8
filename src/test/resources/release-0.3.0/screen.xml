<!-- A pipe that is taken for a screen, with all that a screen can add. -->
<configuration>
  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <color>truecolor</color>
      <theme>release-0.3.0/shop.properties</theme>
      <screen>true</screen>
      <width>100</width>
      <context>all</context>
      <requestKeys>job</requestKeys>
      <repeats>fold</repeats>
    </encoder>
  </appender>

  <root level="TRACE"><appender-ref ref="CONSOLE"/></root>
</configuration>
