"""Ipopt's options: their names, their files, and what each means here."""
