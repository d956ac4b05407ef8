<!-- As a user must, the check writes the relocated names of classes into its copy of this file. -->
<configuration>
  <include resource="io/github/logdye/converters.xml"/>
  <turboFilter class="io.github.logdye.logback.MaskFilter"/>

  <appender name="LOGDYE" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%level %cyan([%thread]) %logger %replace(%msg){'guest', 'someone'} %kvp%n%ex</pattern>
      <theme>shop.Shop$Cards</theme>
      <style><name>number</name><dye>cyan</dye></style>
      <rule><word>Connected</word><dye>underline</dye></rule>
    </encoder>
  </appender>

  <appender name="STOCK" class="ch.qos.logback.core.ConsoleAppender">
    <encoder class="io.github.logdye.logback.StripEncoder">
      <encoder><pattern>%dye(stock){red} %strip(%blue(%level)) %msg%n</pattern></encoder>
    </encoder>
  </appender>

  <root level="INFO">
    <appender-ref ref="LOGDYE"/>
    <appender-ref ref="STOCK"/>
  </root>
</configuration>
