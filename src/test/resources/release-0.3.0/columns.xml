<!-- A pattern with a mask, laid out in columns. -->
<configuration>
  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <pattern>%level %logger %replace(%msg){'guest', '***'} %kvp%n</pattern>
      <color>never</color>
      <theme>io.github.logdye.release.Shop$Masks</theme>
      <screen>true</screen>
      <fit>columns</fit>
      <width>100</width>
      <context>all</context>
    </encoder>
  </appender>

  <root level="TRACE"><appender-ref ref="CONSOLE"/></root>
</configuration>
