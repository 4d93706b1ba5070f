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

rem A folder for this process alone. After a kill, the next start removes it.
set "WEIR_TRIES=0"
:folder
set /a WEIR_TRIES+=1
set "WEIR_OWN=%TEMP%\weir-windows.%RANDOM%.%RANDOM%"
mkdir "%WEIR_OWN%" 2>nul && goto start
if %WEIR_TRIES% lss 100 goto folder
echo error: Cannot make a folder in "%TEMP%". Make room, or set TEMP to another folder. 1>&2
exit /b 1

:start
rem Weir writes UTF-8. The code page belongs to the window, so it is put back. chcp would eat piped input.
set "WEIR_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set "WEIR_PAGE=%%P"
if defined WEIR_PAGE chcp 65001 <nul >nul
"%WEIR_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Dfile.encoding=UTF-8 "-Djava.io.tmpdir=%WEIR_OWN%" "-Dweir.temporary=%WEIR_OWN%" "-Dweir.home=%WEIR_ROOT%" %WEIR_JAVA_OPTS% -jar "%WEIR_ROOT%\lib\weir.jar" %*
set "WEIR_CODE=%ERRORLEVEL%"
if defined WEIR_PAGE chcp %WEIR_PAGE% <nul >nul
rem Windows keeps Java from deleting the jars that it has open.
rmdir /s /q "%WEIR_OWN%" 2>nul
exit /b %WEIR_CODE%
