"""Measures knum's elementary functions against MPFR and MPC."""
