<!-- It names classes of Logback's that no code does, which a minimized jar keeps only with a filter. -->
<configuration>
  <turboFilter class="shaded.io.github.logdye.logback.MaskFilter"/>

  <appender name="JSON" class="shaded.ch.qos.logback.core.FileAppender">
    <file>shop.json</file>
    <encoder class="shaded.ch.qos.logback.classic.encoder.JsonEncoder"/>
  </appender>

  <root level="INFO"><appender-ref ref="JSON"/></root>
</configuration>
