@echo off
rem Starts Actino from the jars in ..\lib. JAVA_HOME chooses the Java, and JAVA_OPTS adds options to it.
setlocal
for %%D in ("%~dp0..") do set "installation=%%~fD"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
    echo actino: Java is missing. Install Java 17 or newer, and put it on the PATH or name it in JAVA_HOME. 1>&2
    exit /b 1
)

rem Vector kernels repay their warm-up only on a large input, so here they must be asked for.
set "vectors="
if "%ACTINO_VECTORS%"=="yes" set "vectors=--add-modules=jdk.incubator.vector"

"%java%" "@%installation%\bin\java.options" %vectors% %JAVA_OPTS% "-Dactino.home=%installation%" -cp "%installation%\lib\*" io.actino.cli.Main %*
exit /b %errorlevel%
