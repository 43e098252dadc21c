@echo off
title taishin
if not exist "%~dp0python\python.exe" goto packed
echo taishin を起動しています。ブラウザが開くまでお待ちください。
echo 使い終わるまで、この窓は閉じないでください。
"%~dp0python\python.exe" -m taishin serve --browser --lang ja %*
if errorlevel 130 exit /b 0
if not errorlevel 1 if errorlevel 0 exit /b 0
echo 起動できませんでした。上の表示を控えて、はじめにお読みください.txt をご覧ください。
pause
exit /b 2

:packed
echo zip ファイルを右クリックして「すべて展開」を選び、展開したフォルダから起動してください。
pause
exit /b 2
