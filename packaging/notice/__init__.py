"""Generates LICENSE-THIRD-PARTY from what the build links."""
