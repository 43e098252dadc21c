@echo off
title taishin
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
if exist Documents cd Documents
echo この窓では taishin コマンドを使えます。一覧は taishin --help で表示します。
cmd /k
