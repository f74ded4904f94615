@echo off
rem Starts PulseBench. It needs Java 17 or later, on the PATH or under JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COMMIT="
if exist "%~dp0..\lib\git.properties" for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp0..\lib\git.properties") do if "%%a"=="git.commit.id.describe" set "COMMIT=%%b"
"%JAVA%" -XX:+UseSerialGC -Xms32m ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -DOPT_OUT_TRACKING=true -Dai.djl.offline=true "-Dpulsebench.commit=%COMMIT%" ^
  %JAVA_OPTS% -cp "%~dp0..\lib\*" org.pulsebench.internal.cli.Main %*
exit /b %ERRORLEVEL%
