@echo off
rem Runs KBC from the jars in ..\lib. JAVA_HOME chooses the Java, and JAVA_OPTS adds to or overrides its options.
setlocal

set "KBC_JAVA=java"
if defined JAVA_HOME set "KBC_JAVA=%JAVA_HOME%\bin\java"

rem Java before 17 does not know this option.
"%KBC_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo kbc: needs Java 17 or later; install a JDK, or point JAVA_HOME at one 1>&2
  exit /b 1
)

rem Scoring gets a small heap, so that with the model's native memory a batch of any length stays under 1.5 GB.
set "KBC_HEAP=-Xmx640m"
for %%c in (dump model rank cache) do if "%~1"=="%%c" set "KBC_HEAP=-XX:MaxRAMPercentage=50 -XX:MaxNewSize=384m"

"%KBC_JAVA%" -Dfile.encoding=UTF-8 -Xlog:disable --enable-native-access=ALL-UNNAMED %KBC_HEAP% ^
  "-Dkbc.labels=%~dp0..\data\labels" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.kbc.cli.Main %*
exit /b %errorlevel%
