@echo off
rem Starts mipc from an unpacked archive.
setlocal
set "MIPC_JAVA=java"
if defined JAVA_HOME set "MIPC_JAVA=%JAVA_HOME%\bin\java"
"%MIPC_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn32m -XX:MaxTenuringThreshold=1 -XX:MaxRAMPercentage=80 %MIPC_JAVA_OPTS% -jar "%~dp0..\lib\mipc.jar" %*
exit /b %ERRORLEVEL%
