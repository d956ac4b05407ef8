<!-- Every setting of release 0.1.0. Each appender writes the file of its name. -->
<configuration>
  <include resource="io/github/logdye/converters.xml"/>

  <appender name="theme.ansi" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/theme.ansi</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %-14logger{12} %marker %X{user} %msg %kvp%n</pattern>
      <charset>UTF-8</charset>
      <color>truecolor</color>
      <theme>release-0.1.0/shop.properties</theme>
      <rule><match>SHOP-\d+</match><dye>underline #500000</dye></rule>
      <rule><word>DENIED</word><dye>error</dye></rule>
      <highlighter class="io.github.logdye.release.Shop$Word"><word>Runbook</word></highlighter>
      <appPackages>shop</appPackages>
    </encoder>
  </appender>

  <appender name="theme.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/theme.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %-14logger{12} %marker %X{user} %msg %kvp%n</pattern>
      <charset>UTF-8</charset>
      <theme>release-0.1.0/shop.properties</theme>
      <rule><match>SHOP-\d+</match><dye>underline #500000</dye></rule>
      <rule><word>DENIED</word><dye>error</dye></rule>
      <outputPatternAsHeader>true</outputPatternAsHeader>
    </encoder>
  </appender>

  <appender name="styles.ansi" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/styles.ansi</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %-14logger{12} %marker %X{user} %msg %kvp%n</pattern>
      <charset>UTF-8</charset>
      <color>256</color>
      <theme>none</theme>
      <style><name>level.warn</name><dye>#5f8700</dye><prefix>"! "</prefix><suffix>" !"</suffix></style>
      <style><name>level</name><dye>bold #af00d7</dye></style>
      <style><name>thread</name><dye>mine italic</dye></style>
      <style><name>mine</name><dye>#00afaf</dye></style>
      <style><name>number</name><dye>#d78700</dye></style>
      <style><name>duration</name><dye>red</dye></style>
      <highlight>number, url, io.github.logdye.release.Shop$Word</highlight>
      <newlines>indent</newlines>
    </encoder>
  </appender>

  <appender name="words.ansi" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/words.ansi</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%dye(%-5level) %dye(%thread){gold} %red(a%blue(%.-4logger{0})c) %highlight(%p) %strip(%msg){} %replace(%mdc){'ada', '***'} %caller{1}%ex{2}</pattern>
      <charset>UTF-8</charset>
      <color>16</color>
      <theme>classpath:release-0.1.0/wide.properties</theme>
      <highlight>none</highlight>
    </encoder>
  </appender>

  <appender name="built-in.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/built-in.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <theme>icons</theme>
      <stackTraces>compact</stackTraces>
      <appPackages>shop</appPackages>
    </encoder>
  </appender>

  <appender name="escaped.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/escaped.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %-14logger{12} %marker %X{user} %msg %kvp%n</pattern>
      <charset>ISO-8859-1</charset>
      <color>never</color>
      <theme>badges</theme>
      <newlines>escape</newlines>
      <escapes>show</escapes>
      <stackTraces>full</stackTraces>
    </encoder>
  </appender>

  <appender name="layout.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/layout.txt</file>
    <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
      <charset>UTF-8</charset>
      <layout class="io.github.logdye.logback.DyeLayout">
        <pattern>%level %msg %kvp %mdc%n%rEx</pattern>
        <color>auto</color>
        <theme>io.github.logdye.release.Shop$Masks</theme>
        <newlines>keep</newlines>
        <escapes>style</escapes>
      </layout>
    </encoder>
  </appender>

  <appender name="stock.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/stock.txt</file>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%dye(%-5level){bold} %strip(%msg){}%nopex%n</pattern>
    </encoder>
  </appender>

  <appender name="stripped.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/stripped.txt</file>
    <encoder class="io.github.logdye.logback.StripEncoder">
      <encoder><charset>UTF-8</charset><pattern>%red(%level) %msg%nopex%n</pattern></encoder>
    </encoder>
  </appender>

  <appender name="page.html" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/page.html</file>
    <encoder class="io.github.logdye.logback.DyeHtmlEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %-14logger{12} %marker %X{user} %msg %kvp%n</pattern>
      <title>Shop &amp; co</title>
      <theme>release-0.1.0/shop.properties</theme>
      <appPackages>shop</appPackages>
    </encoder>
  </appender>

  <root level="TRACE">
    <appender-ref ref="theme.ansi"/>
    <appender-ref ref="theme.txt"/>
    <appender-ref ref="styles.ansi"/>
    <appender-ref ref="words.ansi"/>
    <appender-ref ref="built-in.txt"/>
    <appender-ref ref="escaped.txt"/>
    <appender-ref ref="layout.txt"/>
    <appender-ref ref="stock.txt"/>
    <appender-ref ref="stripped.txt"/>
    <appender-ref ref="page.html"/>
  </root>
</configuration>
