@echo off
rem What the launchers share. The first argument is the main class.
setlocal DisableDelayedExpansion
set "LZFA_JAVA=java"
if defined JAVA_HOME set "LZFA_JAVA=%JAVA_HOME%\bin\java"
rem Standard output carries data, so the JVM must say nothing there.
set "LZFA_FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr"
set "LZFA_FLAGS=%LZFA_FLAGS% -XX:-UsePerfData -XX:MinRAMPercentage=75 -XX:MaxRAMPercentage=75 -XX:NewRatio=15"
"%LZFA_JAVA%" %LZFA_FLAGS% %LZFA_JAVA_OPTS% -cp "%~dp0..\lib\lzfa.jar" %*
exit /b %ERRORLEVEL%
