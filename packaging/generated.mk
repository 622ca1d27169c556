# Generated files that are committed.

.PHONY: generated check-generated notice check-notice baseline

# What comes from catalogue/, and the header. Needs Python 3.11 and rustfmt.
GENERATE = python3 -B -m catalogue.generator

generated:
	$(GENERATE) code
	$(MAKE) header
	$(GENERATE) docs

# `cargo test` checks the header.
check-generated:
	$(GENERATE) code --check
	$(GENERATE) docs --check

# LICENSE-THIRD-PARTY. Needs Python 3.11, and cargo's registry for the crates' licence files.
NOTICE = cd packaging && CARGO='$(CARGO)' python3 -B -m notice

notice:
	$(NOTICE)

check-notice:
	$(NOTICE) --check

# A test compares the ABI baseline with the library, and rewrites it when KNUM_REWRITE is set.
baseline:
	KNUM_REWRITE=1 $(CARGO) test --test abi nothing_in_the_baseline_is_removed_or_changed
