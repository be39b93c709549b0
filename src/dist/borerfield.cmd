@echo off
rem Runs Borerfield on Windows. BORERFIELD_OPTS adds Java options, such as -Xmx8g.
rem BORERFIELD_MODELS names jars with models of your own, separated by semicolons.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
set "COLLECTOR=-XX:+UseParallelGC"
echo "%BORERFIELD_OPTS% %JAVA_TOOL_OPTIONS%" | findstr /r /c:"+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" -XX:MaxRAMPercentage=60 %COLLECTOR% %BORERFIELD_OPTS% --enable-native-access=ALL-UNNAMED -cp "%~dp0borerfield.jar;%BORERFIELD_MODELS%" org.borerfield.cli.Main %*
exit /b %ERRORLEVEL%
