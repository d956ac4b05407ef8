@echo off
rem Starts Logdye's command line. JAVA_HOME chooses the Java, and LOGDYE_JAVA_OPTS adds options such as -Duser.timezone=UTC.
setlocal
set "LOGDYE_JAVA=java.exe"
if defined JAVA_HOME set "LOGDYE_JAVA=%JAVA_HOME%\bin\java.exe"
"%LOGDYE_JAVA%" -XX:+UseSerialGC -XX:+UseCondCardMark -Xmn48m -XX:-UsePerfData -Xlog:disable %LOGDYE_JAVA_OPTS% -jar "%~dp0..\share\logdye\logdye-cli.jar" %*
exit /b %ERRORLEVEL%
