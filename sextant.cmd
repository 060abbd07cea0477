@echo off
rem Starts Sextant from its sources, building them first if they have changed.
rem JAVA_HOME picks the JDK, and JAVA_OPTS is passed on to it.
setlocal DisableDelayedExpansion
set "SEXTANT_ROOT=%~dp0"
set "SEXTANT_WORK=%~dp0target\launcher"
set "SEXTANT_IMAGE=%SEXTANT_WORK%\image-windows"
set "SEXTANT_LISTING=%SEXTANT_WORK%\sources-%RANDOM%%RANDOM%.txt"

set "SEXTANT_JAVA=java"
if defined JAVA_HOME set "SEXTANT_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%SEXTANT_WORK%" mkdir "%SEXTANT_WORK%"

rem With /L, robocopy only lists: each source's path, size and time to the second.
robocopy "%SEXTANT_ROOT%." "%SEXTANT_WORK%\nowhere" /L /S /NJH /NJS /NDL /NC /TS /FP /BYTES ^
  /XD target test .git .idea .vscode docs peers /XF *.md *.iml >"%SEXTANT_LISTING%"
fc /B "%SEXTANT_LISTING%" "%SEXTANT_IMAGE%\sources.txt" >nul 2>&1
if errorlevel 1 call :build <nul 1>&2
set "SEXTANT_STATUS=%ERRORLEVEL%"
del "%SEXTANT_LISTING%"
if not "%SEXTANT_STATUS%"=="0" exit /b 2

rem JavaFX warns if it is on the class path; JDK 24 and later warn of its native code.
set "SEXTANT_WINDOW="
set "SEXTANT_COMMAND=%~1"
if "%SEXTANT_COMMAND%"=="--debug" set "SEXTANT_COMMAND=%~2"
if "%SEXTANT_COMMAND%"=="" set "SEXTANT_COMMAND=open"
for %%E in (.graphql .graphqls .gql) do if /I "%~x1"=="%%E" set "SEXTANT_COMMAND=open"
if "%SEXTANT_COMMAND%"=="open" set SEXTANT_WINDOW=--module-path "%SEXTANT_IMAGE%\javafx" ^
  --add-modules javafx.controls,javafx.fxml --enable-native-access=javafx.graphics,ALL-UNNAMED

"%SEXTANT_JAVA%" "@%SEXTANT_ROOT%jlink-config\jvm-options" %JAVA_OPTS% %SEXTANT_WINDOW% -cp "%SEXTANT_IMAGE%\lib\*" dev.sextant.app.Main %*
exit /b %ERRORLEVEL%

:build
"%SEXTANT_JAVA%" -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" (
  echo sextant: Cannot find Java. Install JDK 17 or newer, or point JAVA_HOME at one.
  exit /b 2
)
where mvn >nul 2>&1
if errorlevel 1 (
  echo sextant: Cannot find mvn. Install Maven 3.8 or newer; Sextant is built with it.
  exit /b 2
)
echo Building Sextant. The first time, this also downloads its libraries.
pushd "%SEXTANT_ROOT%"
for /D %%M in (app\* engine\*) do if exist "%%M\target\launcher-build" rmdir /S /Q "%%M\target\launcher-build"
call mvn -B -Plauncher -Dquick -Dmaven.test.skip=true -pl app/desktop -am package >"%SEXTANT_WORK%\build.log" 2>&1
set "SEXTANT_STATUS=%ERRORLEVEL%"
popd
if not "%SEXTANT_STATUS%"=="0" (
  findstr /B /L /C:"[ERROR]" "%SEXTANT_WORK%\build.log"
  echo sextant: The build failed. Its whole output is in "%SEXTANT_WORK%\build.log".
  exit /b 2
)
if exist "%SEXTANT_IMAGE%" rmdir /S /Q "%SEXTANT_IMAGE%"
if exist "%SEXTANT_IMAGE%" (
  echo sextant: The last build is still in use. Close Sextant, and start it again.
  exit /b 2
)
move "%SEXTANT_ROOT%app\desktop\target\launcher-build\image" "%SEXTANT_IMAGE%" >nul || exit /b 2
copy "%SEXTANT_LISTING%" "%SEXTANT_IMAGE%\sources.txt" >nul
exit /b 0
