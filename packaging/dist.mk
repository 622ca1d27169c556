# `make dist`, and what CMakeLists.txt asks of make. docs/dist.md describes both.

DIST := $(or $(CARGO_TARGET_DIR),target)/dist
DIST_TARGET = $(or $(TARGET),$(shell $(RUST_COMPILER) -vV | sed -n 's/^host: //p'))
DIST_NAME = knum-$(VERSION)-$(DIST_TARGET)$(VARIANT:%=-%)
DIST_TREE = $(OUT)/dist/$(DIST_NAME)
TAR ?= tar
SHA256SUM ?= $(if $(shell command -v sha256sum),sha256sum,shasum -a 256)
# The year 2000: tar warns of a time of zero.
SOURCE_DATE_EPOCH ?= 946684800
# Fails if a file holds the path $1, and gives the reason $2.
refuse_path = ! grep -rlF "$1" $(DIST_TREE) >&2 || { echo "These hold $1: $(strip $2)." >&2; exit 1; }

.PHONY: dist cmake-package

# An installation but for what depends on its place or on this machine: knum.pc's prefix, gdb's
# auto-loading and knum-calc. Every directory is given, or the caller's own would apply.
dist: all
	@rm -rf $(OUT)/dist && mkdir -p $(DIST)
	@$(MAKE) -s install DESTDIR=$(OUT)/dist PREFIX=/$(DIST_NAME) CALC= AUTO_LOADED= \
	    $(foreach name,$(DIRECTORIES),$(name)='$$(usual.$(name))') PC_PREFIX='$$$${pcfiledir}/../..'
	@cp packaging/dist.cmake $(DIST_TREE)/CMakeLists.txt
	@chmod 644 $(DIST_TREE)/CMakeLists.txt
	@find $(DIST_TREE) -type d -empty -delete
	@$(call refuse_path,$${CARGO_HOME:-$$HOME/.cargo}/registry/src, \
	    cargo's target.*.rustflags override make's. Give those flags in RUSTFLAGS)
	@$(call refuse_path,$$($(RUST_COMPILER) --print sysroot)/lib/rustlib, \
	    Rust's own library has it. Build that with --remap-path-prefix)
	@TAR_OPTIONS= $(TAR) -cf $(DIST_TREE).tar -C $(OUT)/dist --format=ustar --sort=name \
	    --mtime=@$(SOURCE_DATE_EPOCH) --owner=0 --group=0 --numeric-owner --mode=u=rwX,go=rX,a-s $(DIST_NAME)
	@GZIP= gzip -9n <$(DIST_TREE).tar >$(DIST)/$(DIST_NAME).tar.gz
	@cd $(DIST) && $(SHA256SUM) $(DIST_NAME).tar.gz >$(DIST_NAME).tar.gz.sha256
	@rm -r $(OUT)/dist
	@echo 'Wrote $(DIST)/$(DIST_NAME).tar.gz and its .sha256'

# A package in CMAKEDIR that names the files of `make staged` where they lie. It builds nothing.
cmake-package: override INCLUDEDIR = $(CURDIR)/include
cmake-package: override LIBDIR = $(if $(filter /%,$(STAGE)),,$(CURDIR)/)$(STAGE)
cmake-package: override BINDIR = $(LIBDIR)
cmake-package:
	@$(call install_template,knum-config.cmake,$(CMAKEDIR))
