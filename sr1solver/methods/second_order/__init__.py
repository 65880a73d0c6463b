"""The methods that work with a Hessian: Newton's and ARC."""
