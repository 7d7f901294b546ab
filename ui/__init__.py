"""Dialogs and menus. Imported only on the desktop."""
