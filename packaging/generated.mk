# Files that a test compares with the library, and rewrites when KNUM_REWRITE is set.

.PHONY: reference baseline

reference:
	KNUM_REWRITE=1 $(CARGO) test --test reference reference_is_current

baseline:
	KNUM_REWRITE=1 $(CARGO) test --test abi nothing_in_the_baseline_is_removed_or_changed
