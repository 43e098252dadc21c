format: 1
id: beam
version: "1"
title: {ja: 梁の検討（架空）, en: A made-up check of a beam}
inputs:
  span: {label: {ja: スパン, en: Span}, unit: m, min: 0}
  depths: {label: {ja: せい, en: Depth}, list: true, unit: m, over: 0}
rules:
  mean_depth: {label: {ja: せいの平均, en: Mean depth}, unit: m, formula: mean(depths), display: 2}
  slenderness: {label: {ja: スパンせい比, en: Slenderness}, symbol: λ, formula: span / mean_depth, display: 1}
  passes:
    label: {ja: 判定, en: Verdict}
    formula: slenderness <= 15
    choices: {true: {ja: 適合, en: passes}, false: {ja: 不適合, en: fails}}
checks:
  even: {require: max(depths) == min(depths), severity: warning, message: {ja: せいが不揃いです。, en: The depths differ.}}
headline: slenderness
verdict: passes
