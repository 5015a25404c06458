@echo off
title Cockpit
if not exist "%~dp0cockpit.cmd" goto zipped
call "%~dp0cockpit.cmd" start
if "%errorlevel%"=="0" exit /b 0
goto failed

:zipped
echo Right-click the zip file, choose Extract All, and start Cockpit from the new folder.

:failed
echo.
pause
exit /b 1
