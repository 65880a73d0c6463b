"""When a run ends, and in which words. docs/how-it-works/stopping.md states the rule."""
