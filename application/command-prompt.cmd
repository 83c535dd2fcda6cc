@echo off
rem Opens a command prompt in which the emptor command works.
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
cmd /k emptor --help
