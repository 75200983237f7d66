@echo off
rem Starts Tauscope: the workbench, or a command. "tauscope --help" lists the commands.
setlocal
for %%H in ("%~dp0.") do set "INSTALLATION=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --version >nul 2>&1 || (
  echo error: Tauscope needs Java 17 or later. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)
set "DROPINS=%TAUSCOPE_DROPINS%;%USERPROFILE%\.tauscope\dropins;%INSTALLATION%\dropins"
set LOGGING="-Dlog4j.configuration=file:%INSTALLATION%\lib\log4j.properties"
set OPTIONS=%LOGGING% -Xlog:disable -XX:FreqInlineSize=80 -Dguice_bytecode_gen_option=DISABLED -Dfile.encoding=UTF-8 "-Dtauscope.home=%INSTALLATION%" "-Dtauscope.dropins=%DROPINS%" %TAUSCOPE_OPTS%

for %%C in (run check format import plugins conform new-plugin lsp help) do if "%~1"=="%%C" goto command
for %%W in ("" "-data" "-clean" "-consoleLog") do if "%~1"==%%W goto workbench
if exist "%~1" goto workbench

:command
"%JAVA%" %OPTIONS% -Djava.awt.headless=true -jar "%INSTALLATION%\lib\tauscope.jar" %*
exit /b %ERRORLEVEL%

:workbench
set /p BUILD=<"%INSTALLATION%\lib\build-id"
if not defined TAUSCOPE_CACHE set "TAUSCOPE_CACHE=%LOCALAPPDATA%\tauscope"
for %%L in ("%INSTALLATION%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fL"
"%JAVA%" %OPTIONS% --enable-native-access=ALL-UNNAMED -jar "%LAUNCHER%" -configuration "%TAUSCOPE_CACHE%\%BUILD%\configuration" %*
exit /b %ERRORLEVEL%
