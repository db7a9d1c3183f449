@echo off
rem Runs Ringhop. It builds the jar on first use, and whenever the sources are newer. JAVA_HOME and JAVA_OPTS apply.
setlocal
set "RINGHOP_ROOT=%~dp0"
set "JAR=%RINGHOP_ROOT%target\ringhop.jar"
set "LOG=%RINGHOP_ROOT%target\build.log"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

if not exist "%JAR%" goto build
if exist "%LOG%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RINGHOP_ROOT; $built = (Get-Item target\ringhop.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, tours, ephemeris) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
>&2 echo ringhop: building the jar, which takes a moment
if not exist "%RINGHOP_ROOT%target" mkdir "%RINGHOP_ROOT%target"
if exist "%RINGHOP_ROOT%target\launcher" rmdir /s /q "%RINGHOP_ROOT%target\launcher"
pushd "%RINGHOP_ROOT%"
call mvn -B -q -Plauncher package >"%LOG%" 2>&1 <nul
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto failed
del "%LOG%"

:run
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
>&2 echo ringhop: Java was not found; install Java 17 or later, or set JAVA_HOME
exit /b 2

:failed
>&2 echo ringhop: the build failed; it needs Java 17 and Maven 3.8 or later, and its log is in "%LOG%"
exit /b 2
