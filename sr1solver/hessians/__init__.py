"""Second derivatives, measured from gradients or learnt from steps."""
