"""All that a .nl file says, checked."""
