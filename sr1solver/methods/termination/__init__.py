"""When a run ends, and in which words. docs/stopping.md states the rule."""
