@echo off
rem Stands in for glpsol, as the link beside this file does elsewhere.
call "%~dp0..\bin\mipc.cmd" glpsol %*
exit /b %ERRORLEVEL%
