<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes %dye and %strip known to stock layouts. Include it before the appenders that use them. -->
<included>
  <!-- Logdye sets the variable where shading has renamed the class. -->
  <configurationEventListener class="${LOGDYE_INCLUDED_WORDS:-io.github.logdye.service.IncludedWords}"/>
</included>
