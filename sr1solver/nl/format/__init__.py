"""The syntax of .nl files: from bytes to one table of records, whatever the variant."""
