@echo off
rem Starts wbsar on the Java runtime in JAVA_HOME or on the PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Error: wbsar needs Java 17 or later. Install it, or set JAVA_HOME to where it is. 1>&2
  exit /b 1
)
rem This option came with Java 17, and an older Java refuses it.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo Error: wbsar needs Java 17 or later, and "%JAVA%" is older. Set JAVA_HOME to a newer one. 1>&2
  exit /b 1
)
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=80 -Xms64m -Xmn32m ^
  -XX:MinHeapFreeRatio=10 -XX:MaxHeapFreeRatio=20 -XX:-ShrinkHeapInSteps ^
  -XX:-UsePerfData -XX:-PrintWarnings -Djava.awt.headless=true -DuniqueLibraryNames=true ^
  -Dfile.encoding=UTF-8 %WBSAR_JAVA_OPTS% -jar "%~dp0..\lib\wbsar-cli.jar" %*
exit /b %ERRORLEVEL%
