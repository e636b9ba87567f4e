@echo off
rem Starts PhasorPlan. It needs Java 17 or later, from JAVA_HOME or the PATH.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
if exist "%java%.exe" goto found
if defined JAVA_HOME goto missing
for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto found
:missing
echo phasorplan: error: Java 17 or later is needed, and "%java%" is not there 1>&2
exit /b 3

:found
if not defined PHASORPLAN_DROPINS set "PHASORPLAN_DROPINS=%~dp0dropins"
set "natives=%~dp0plugins"
pushd "%~dp0plugins"
for /d %%n in (com.google.ortools.win32.*) do set "natives=%~dp0plugins\%%n"
popd
"%java%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% "-Djava.library.path=%natives%\ortools-win32-x86-64" "-Dphasorplan.dropins=%PHASORPLAN_DROPINS%" -cp "%~dp0plugins\*;%natives%" org.phasorplan.cli.Main %*
exit /b %errorlevel%
