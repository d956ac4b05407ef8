<!-- Every setting that release 0.2.0 added or changed. Each appender writes the file of its name. -->
<configuration>
  <appender name="roles.ansi" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/roles.ansi</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level %logger{12} %marker %msg %kvp%n</pattern>
      <charset>UTF-8</charset>
      <color>truecolor</color>
      <theme>release-0.2.0/shop.properties</theme>
      <highlight>keyword, host, type, id</highlight>
      <appPackages>shop</appPackages>
    </encoder>
  </appender>

  <appender name="roles.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/roles.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%d{HH:mm:ss.SSS, UTC} %-5level %logger{12} %marker %msg %kvp%n</pattern>
      <charset>UTF-8</charset>
      <theme>release-0.2.0/shop.properties</theme>
      <fit>auto</fit>
      <width>auto</width>
      <stackTraces>auto</stackTraces>
    </encoder>
  </appender>

  <appender name="unfitted.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/unfitted.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <theme>icons</theme>
      <fit>never</fit>
      <width>60</width>
      <stackTraces>compact</stackTraces>
    </encoder>
  </appender>

  <appender name="fitted.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/fitted.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%-5level %replace(%msg){'SHOP-\d+', '***'} %kvp%n</pattern>
      <charset>UTF-8</charset>
      <fit>always</fit>
      <width>60</width>
      <appPackages>shop</appPackages>
    </encoder>
  </appender>

  <appender name="nested.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/nested.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <layout class="io.github.logdye.release.Shop$MaskingLayout">
        <pattern>%d{HH:mm:ss.SSS, UTC} %-5level [%thread] %logger - %msg%n</pattern>
      </layout>
    </encoder>
  </appender>

  <appender name="masks.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/masks.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <charset>UTF-8</charset>
      <layout>
        <pattern>%replace(%red(%level) %msg %kvp){'\a|\e\[2J|(?m)^second', '#'}%n%replace(%ex){'no address', '***'}</pattern>
      </layout>
      <theme>io.github.logdye.release.Shop$Masks</theme>
      <newlines>indent</newlines>
    </encoder>
  </appender>

  <appender name="raw.txt" class="ch.qos.logback.core.FileAppender">
    <file>${folder}/raw.txt</file>
    <encoder class="io.github.logdye.logback.DyeEncoder">
      <pattern>%level %msg%n%nopex</pattern>
      <charset>UTF-8</charset>
      <escapes>raw</escapes>
    </encoder>
  </appender>

  <root level="TRACE">
    <appender-ref ref="roles.ansi"/>
    <appender-ref ref="roles.txt"/>
    <appender-ref ref="unfitted.txt"/>
    <appender-ref ref="fitted.txt"/>
    <appender-ref ref="nested.txt"/>
    <appender-ref ref="masks.txt"/>
    <appender-ref ref="raw.txt"/>
  </root>
</configuration>
