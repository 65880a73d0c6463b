"""Every verdict, from a model, a point and its multipliers: docs/how-it-works/stopping.md.

Nothing here knows the run that led to the point. A size that was guessed may add a demand, and
never excuses one.
"""
