@echo off
rem Starts Weir. JAVA_HOME picks the Java, and WEIR_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "WEIR_ROOT=%%~fH"

set "WEIR_JAVA=java"
if defined JAVA_HOME set "WEIR_JAVA=%JAVA_HOME%\bin\java.exe"
"%WEIR_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo error: Cannot find Java 17 or later. Install it, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)

"%WEIR_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Dfile.encoding=UTF-8 "-Dweir.home=%WEIR_ROOT%" %WEIR_JAVA_OPTS% -jar "%WEIR_ROOT%\lib\weir.jar" %*
exit /b %ERRORLEVEL%
