@echo off
rem Runs sfnplan from any folder, with the JDK in JAVA_HOME or else the one on the PATH.
setlocal
set "ROOT=%~dp0."
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"

rem This option is new in Java 25.
"%JAVA%" -XX:+UseCompactObjectHeaders -version >nul 2>&1
if errorlevel 1 (
  echo sfnplan: no JDK 25 or later was found. Install Eclipse Temurin 25, or point JAVA_HOME to one. 1>&2
  exit /b 1
)

rem sfnplan prints UTF-8.
chcp 65001 >nul
"%JAVA%" "@%ROOT%\lib\java.options" "-XX:CompileCommandFile=%ROOT%\lib\jit.txt" "-Dsfnplan.root=%ROOT%" %SFNPLAN_JAVA_OPTS% -jar "%ROOT%\lib\sfnplan-server.jar" %*
exit /b %errorlevel%
