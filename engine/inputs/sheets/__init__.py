"""Spreadsheets to the plain data of buildings."""
