<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes %dye and %strip known to stock layouts. Include it before the appenders that use them. -->
<included>
  <define name="LOGDYE_CONVERSION_WORDS" class="io.github.logdye.logback.internal.install.ConversionWords"/>
</included>
