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
rem The throughput collector, unless the user names another: Java refuses two.
set "COLLECTOR=-XX:+UseParallelGC"
set | findstr /r /i /c:"^BORERFIELD_OPTS=.*+Use[A-Z0-9]*GC" /c:"^[A-Z_]*JAVA[A-Z_]*_OPTIONS=.*+Use[A-Z0-9]*GC" >nul && set "COLLECTOR="
rem An empty entry would put the current folder on the class path.
set "CLASSES=%~dp0borerfield.jar"
if defined BORERFIELD_MODELS set "CLASSES=%CLASSES%;%BORERFIELD_MODELS%"
set "CLASSES=%CLASSES:;;=;%"
if "%CLASSES:~-1%"==";" set "CLASSES=%CLASSES:~0,-1%"
rem Borerfield prints UTF-8. The console gets its own code page back afterwards.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=60 -XX:+IgnoreUnrecognizedVMOptions -XX:PerMethodTrapLimit=0 -XX:PerBytecodeTrapLimit=0 -XX:InlineSmallCode=1000 %COLLECTOR% %BORERFIELD_OPTS% --enable-native-access=ALL-UNNAMED -cp "%CLASSES%" org.borerfield.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
