@echo off
rem Runs Tutti from its unpacked archive. JAVA_OPTS comes after jvm.options and wins.
setlocal DisableDelayedExpansion

set "root=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" (
  echo tutti: error: JAVA_HOME has no bin\java.exe 1>&2
  exit /b 1
)

rem G1's threads would compete with the members, and a JVM refuses two collectors.
set "collector=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*+Use[A-Z0-9]*GC\>" >nul && set "collector="
set "share=-XX:MaxRAMPercentage=85"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*MaxRAM[PF]" >nul && set "share="

"%java%" %collector% %share% "@%root%\jvm.options" "@%root%\cluster.options" %JAVA_OPTS% ^
  --enable-native-access=ALL-UNNAMED -cp "%root%\lib\*;%root%\lib\lab\*;%root%\lib\cluster\*" ^
  org.tutti.cli.Main %*
exit /b %ERRORLEVEL%
