@echo off
rem The command line of a package. Electron stands in for Node.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Softkey.exe" "%~dp0..\app\dist\node\cli.cjs" %*
exit /b %errorlevel%
