@echo off
rem Starts Ohmic from the jars in ..\lib. JAVA_HOME picks the Java; JAVA_OPTS adds to the flags here and overrides them.
rem The script "ohmic" beside this one explains each flag.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  >&2 echo ohmic: Java was not found. Install Java 17 or later, or set JAVA_HOME.
  exit /b 2
)

set "COLLECTOR=-XX:+UseParallelGC -XX:NewRatio=8"
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC\>" >nul && set "COLLECTOR="

rem Messages wait in a file, so that the JVM's notice about the Vector API can be dropped and the exit status kept.
:name_messages
set "MESSAGES=%TEMP%\ohmic-%RANDOM%-%TIME::=%.txt"
if exist "%MESSAGES%" goto name_messages

"%JAVA%" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData -Djava.awt.headless=true ^
  -XX:MaxRAMPercentage=80 %COLLECTOR% %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.ohmic.cli.Main %* 2>"%MESSAGES%"
set "STATUS=%ERRORLEVEL%"

findstr /v /b /c:"WARNING: Using incubator modules" "%MESSAGES%" 1>&2
del "%MESSAGES%"
exit /b %STATUS%
