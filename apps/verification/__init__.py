"""The reference cases, for the tests and for the verification manual that shows them."""
