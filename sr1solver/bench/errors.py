"""The error that stops a study before it starts."""


class StudyError(ValueError):
    """A study cannot go ahead as asked. The message is one line that names the cause."""
