@echo off
rem Starts the workbench, or runs a batch command on a plain class path without the platform.
rem A path may hold parentheses, so no variable is expanded inside a block.
setlocal EnableExtensions DisableDelayedExpansion

for %%d in ("%~dp0..") do set "root=%%~fd"
set "example=-Dascentlink.example=%root%\examples\covered-ascent"

set "jdkhome=%JAVA_HOME%"
for /f "usebackq tokens=1,* delims==" %%a in ("%root%\etc\ascentlink.conf") do if "%%a"=="jdkhome" set "jdkhome=%%b"
if defined jdkhome goto check
rem The java on the PATH may be a stub, so ask it where it lives.
for /f "tokens=1,2,*" %%a in ('java -XshowSettings:properties -version 2^>^&1') do if "%%a"=="java.home" set "jdkhome=%%c"
if not defined jdkhome goto nojava

:check
set "jdkhome=%jdkhome:"=%"
rem A backslash at the end would escape the closing quote.
if "%jdkhome:~-1%"=="\" set "jdkhome=%jdkhome:~0,-1%"
if not exist "%jdkhome%\bin\java.exe" goto nojava
set "feature=17"
if exist "%jdkhome%\release" for /f "usebackq tokens=1,2 delims==.-" %%a in ("%jdkhome%\release") do if "%%a"=="JAVA_VERSION" set "feature=%%b"
set "feature=%feature:"=%"
if %feature% lss 17 goto oldjava

if "%~1"=="" goto workbench
if "%~1"=="workbench" goto workbench

rem Each module's manifest adds its own libraries.
set "modules=%root%\ascentlink\modules\org-ascentlink"
set "jars=%root%\batch\*;%root%\platform\lib\org-openide-util-lookup.jar;%modules%-orekit.jar;%modules%-core.jar;%modules%-report.jar"
rem In a run of seconds the optimising compiler would take half of the work, so it gets only the hottest code.
set "patient=-XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=2000000 -XX:Tier4MinInvocationThreshold=50000 -XX:Tier4CompileThreshold=5000000 -XX:Tier4BackEdgeThreshold=15000000"
rem The rest stays as first compiled, and is spared the profiling that would slow it.
set "unprofiled=-XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts"
"%jdkhome%\bin\java.exe" -XX:-UsePerfData %patient% %unprofiled% -Djava.awt.headless=true "%example%" -cp "%jars%" org.ascentlink.cli.Main %*
exit /b %errorlevel%

:workbench
set "options="
shift
if "%~1"=="" goto launch
set "first=%~1"
if "%first:~0,1%"=="-" goto option
if not exist "%~1" goto noscenario
rem The launcher changes the working directory.
set options=--scenario "%~f1"
shift

:option
if "%~1"=="" goto launch
set options=%options% "%~1"
if not "%~1"=="--locale" goto next
shift
if "%~1"=="" goto launch
rem The platform reads only zh:CN, and would take zh_CN or zh-CN.UTF-8 for a language that nobody speaks.
for /f "delims=.@" %%a in ("%~1") do set "locale=%%a"
set "locale=%locale:_=:%"
set options=%options% "%locale:-=:%"

:next
shift
goto option

:launch
rem Here the first --jdkhome counts, and the last of any other option.
"%root%\bin\ascentlink64.exe" "-J%example%" %options% --jdkhome "%jdkhome%"
exit /b %errorlevel%

:noscenario
>&2 echo ascentlink: "%~1": no such file
exit /b 2

:nojava
>&2 echo ascentlink: no Java found; install Java 17 or newer, or set JAVA_HOME to its folder
exit /b 3

:oldjava
>&2 echo ascentlink: the Java in "%jdkhome%" is too old; install Java 17 or newer, or set JAVA_HOME
exit /b 3
