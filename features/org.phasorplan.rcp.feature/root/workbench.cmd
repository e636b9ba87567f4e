@echo off
rem For a double click, or a file that is dropped on it. A message stays until it has been read.
call "%~dp0phasorplan.cmd" ide %*
if errorlevel 1 pause
