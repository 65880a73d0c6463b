"""The paper's SR1 and BFGS methods, and the default method that grew from them."""
