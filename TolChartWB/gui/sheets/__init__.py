"""Sheets and exports of any study."""
