format: 1
id: laid-out
version: "1"
title: {ja: 入力画面を変える例, en: An overlay that lays out the form}
extends: tairyokudo-rc-2016
