# What `make CHAPTERS="..." SMALL=1` keeps, and how it is compiled. docs/install.md describes both.

include $(HERE)packaging/chapters.mk

# From the command line alone, as TARGET is.
CHAPTERS :=
SMALL :=

empty :=
space := $(empty) $(empty)

WORDS := $(sort $(patsubst .%,%,$(suffix $(filter chapter.% dialect.%,$(.VARIABLES)))))
$(if $(filter-out $(WORDS),$(CHAPTERS)), \
    $(error CHAPTERS has $(filter-out $(WORDS),$(CHAPTERS)), but takes only: $(WORDS)))
$(if $(filter-out 0 1,$(SMALL)),$(error SMALL is "$(SMALL)": give 1 or 0))

IS_SMALL := $(filter 1,$(SMALL))
KEPT := $(sort $(foreach word,$(or $(CHAPTERS),$(WORDS)),$(chapter.$(word)) $(dialect.$(word))))
# Such as r7rs-small, and empty for the default. Each has its own folder, so none replaces another.
VARIANT := $(subst $(space),-,$(strip $(subst $(space),+,$(sort $(CHAPTERS))) $(if $(IS_SMALL),small)))
CARGO_FOLDER := $(or $(CARGO_TARGET_DIR),target)$(VARIANT:%=/%)
# A variant's shared library has a name of its own, so no program loads one in place of another.
variant_name = $(subst libknum.,libknum.$(VARIANT:%=%.),$1)
refuse_chapters = $(if $(CHAPTERS),$(error $1 needs every chapter: leave out CHAPTERS))

# Goes before cargo. A setting in the caller's environment would make a library that belies its name.
VARIANT_ENVIRONMENT := KNUM_CHAPTERS='$(sort $(CHAPTERS))' KNUM_SMALL=$(IS_SMALL)
VARIANT_CONFIG := $(if $(VARIANT),--target-dir '$(CARGO_FOLDER)')

ifneq ($(IS_SMALL),)
# For every crate, since cargo has to see it to leave out those that need `std`.
VARIANT_FLAGS := --cfg freestanding
VARIANT_CONFIG += --config 'profile.release.opt-level="z"' --config 'profile.release.panic="abort"'
# Whatever the environment says: without it, Rust's precompiled code needs an unwinder.
VARIANT_CONFIG += --config profile.release.lto=true
# Within 1% of the least machine code in each build. WebAssembly is least at the 5 that goes with "z".
SIZE_FLAGS := $(if $(findstring wasm,$(TARGET)),,-Cllvm-args=-inline-threshold=15)
# Cargo would strip .debug_frame, which is all that a debugger has to unwind with.
SIZE_FLAGS += $(if $(filter linux,$(FAMILY)),-Cstrip=none)
# Choosing atomic instructions at run time would need the C library. Rust warns of this flag.
ifeq ($(call processor_of,$(or $(TARGET),$(HOST))) $(filter linux musl,$(FAMILY)),aarch64 $(FAMILY))
SIZE_FLAGS += -Ctarget-feature=-outline-atomics
endif
endif
