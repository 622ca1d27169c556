# Generated files that are committed.

.PHONY: notice check-notice reference baseline

# LICENSE-THIRD-PARTY. Needs Python 3.11, and cargo's registry for the crates' licence files.
NOTICE = cd packaging && CARGO='$(CARGO)' python3 -B -m notice

notice:
	$(NOTICE)

check-notice:
	$(NOTICE) --check

# A test compares each of these with the library, and rewrites it when KNUM_REWRITE is set.
reference:
	KNUM_REWRITE=1 $(CARGO) test --test reference reference_is_current

baseline:
	KNUM_REWRITE=1 $(CARGO) test --test abi nothing_in_the_baseline_is_removed_or_changed
