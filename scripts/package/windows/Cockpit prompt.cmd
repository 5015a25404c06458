@echo off
title Cockpit prompt
if not defined COCKPIT_FOLDER set "COCKPIT_FOLDER=%USERPROFILE%\Cockpit"
if not exist "%COCKPIT_FOLDER%" mkdir "%COCKPIT_FOLDER%"
set "PATH=%~dp0;%PATH%"
cd /d "%COCKPIT_FOLDER%"
echo Type a command, and press Enter:
echo.
echo   cockpit doctor    lists your boards, and says what to fix
echo   cockpit init      writes your first rig, cockpit.toml
echo   cockpit --help    lists the others
cmd /k
