@echo off
rem The cockpit command. The rig is kept outside this folder, so that it outlasts an upgrade.
setlocal
if not exist "%~dp0app\bun.exe" goto zipped
if not defined COCKPIT_FOLDER set "COCKPIT_FOLDER=%USERPROFILE%\Cockpit"
if not exist "%COCKPIT_FOLDER%" mkdir "%COCKPIT_FOLDER%"
"%~dp0app\bun.exe" --no-install "%~dp0app\runtime\main.ts" %*
exit /b %errorlevel%

:zipped
echo Part of Cockpit is missing. Right-click the zip file, choose Extract All, and start it from the new folder.
exit /b 1
