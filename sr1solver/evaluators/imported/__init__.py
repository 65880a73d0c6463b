"""Compiled external functions, called through ctypes as the ASL would call them."""
