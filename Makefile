# `make` leaves the libraries and knum-calc in target/release/, and `make TARGET=<Rust triple>` in
# target/<triple>/release/. With CHAPTERS or SMALL, a folder such as target/r7rs-small/ stands for
# target/.

CFLAGS ?= -O2
WARNINGS := -std=c99 -pedantic -Wall -Wextra

include packaging/target.mk

OUT := $(BUILT)
STAGE := $(OUT)/stage
SHARED := $(call platform,library)
SONAME := $(call variant_name,$(call platform,soname))
STATIC_LIBS := $(call platform,$(if $(IS_SMALL),small_libs,static_libs))
CALC_NAME := knum-calc$(call platform,program)
# None where it would have no table, no doubles to set up, or no C library.
CALC := $(if $(filter-out $(KEPT),table flonums)$(call platform,no_programs),,$(CALC_NAME))
# What starts the target's programs, such as wine.
RUN :=

comma := ,
# A DLL would hold the time of its linking.
NO_TIMESTAMP := $(if $(filter %.dll,$(SHARED)),-Wl$(comma)--no-insert-timestamp)
# Links knum to a program in the folder $1 below OUT, given as its way back.
link_knum = $(if $(SHARED),-L$(OUT) -lknum $(foreach origin,$(call platform,origin), \
    -Wl$(comma)-rpath$(comma)'$(origin)$1'),$(STAGE)/libknum.a $(STATIC_LIBS))
LINK_KNUM := -Iinclude $(call link_knum,)
LINKED := $(if $(SHARED),,$(STAGE)/libknum.a)

CALC_SOURCES := $(wildcard examples/calc/*.c)
# It must not name the functions of a chapter that is left out.
CALC_FLAGS := $(if $(filter formats,$(KEPT)),,-DKNUM_CALC_NO_FORMATS) \
    $(if $(filter singles,$(KEPT)),,-DKNUM_CALC_NO_SINGLES) \
    $(if $(filter long-floats,$(KEPT)),,-DKNUM_CALC_NO_LONG_FLOATS)
# knum-calc's line editing: auto, yes or no.
LIBEDIT ?= auto
EDITOR_FLAGS := $(OUT)/editor-flags

$(foreach goal,$(filter run accuracy,$(MAKECMDGOALS)),$(call refuse_chapters,make $(goal)))

.PHONY: accuracy all cargo compiled compiler library run test header clean FORCE

all: library $(CALC:%=$(OUT)/%)

# Cargo skips link-time optimisation when it builds the rlib too, which costs each allocation
# several indirect calls. The header is committed, so this needs no cbindgen.
compiled:
	@: $(RUST_LIBRARIES)
	$(VARIANT_ENVIRONMENT) packaging/cargo-flags '$(VARIANT_FLAGS)' \
	    $(CARGO) rustc --release --lib --no-default-features \
	    $(TARGET:%=--target %) $(VARIANT_CONFIG) \
	    --crate-type $(if $(SHARED)$(call platform,module),cdylib$(comma))staticlib \
	    -- --cfg c_library $(SIZE_FLAGS) \
	    $(addprefix -C link-arg=,$(call variant_name,$(call platform,name_flag)) \
	        $(TARGET_LINK_FLAGS) $(NO_TIMESTAMP))
	@$(if $(filter-out $(SHARED),$(SONAME)),ln -sf $(SHARED) $(OUT)/$(SONAME))

$(CALC:%=$(OUT)/%): $(CALC_SOURCES) examples/calc/calc.h include/knum.h $(EDITOR_FLAGS) $(LINKED) | library
	$(CC) $(WARNINGS) $(CALC_FLAGS) $(CFLAGS) $(LDFLAGS) $(CALC_SOURCES) $(LINK_KNUM) \
	    $$(cat $(EDITOR_FLAGS)) -o $@

# Linking a program finds libedit for this compiler and these flags, and needs no pkg-config.
finds_libedit = echo 'int main(void) { return !history_init(); }' | \
    $(CC) $(CFLAGS) $(LDFLAGS) -include histedit.h -x c - -ledit -o $@.probe 2>/dev/null

# Rewritten only when the answer changes, which then rebuilds knum-calc.
$(EDITOR_FLAGS): FORCE
	$(if $(filter auto yes no,$(LIBEDIT)),,$(error LIBEDIT is "$(LIBEDIT)": give auto, yes or no))
	@mkdir -p $(@D)
	@flags=; \
	if [ $(LIBEDIT) != no ] && $(finds_libedit); then flags='-DKNUM_CALC_LIBEDIT -ledit'; \
	elif [ $(LIBEDIT) = yes ]; then echo 'LIBEDIT=yes, but $(CC) cannot link libedit' >&2; exit 1; fi; \
	rm -f $@.probe*; \
	echo "$$flags" | cmp -s - $@ || echo "$$flags" >$@

run: all
	$(RUN) $(OUT)/$(CALC) examples/calc/tour.scm

test:
	$(CARGO) test

# `make cargo TARGET=<triple> RUN=<runner> ARGS="test --lib"` runs cargo with the target's tools.
cargo:
	$(if $(RUN),$(CARGO_SETTING)_RUNNER='$(RUN)') $(TARGET:%=CARGO_BUILD_TARGET=%) \
	    RUSTFLAGS='$(strip $(RUSTFLAGS) --cfg without_benches)' $(CARGO) $(ARGS)

compiler:
	@echo '$(CC)'

# Needs Python 3.10 and gmpy2. `make accuracy ACCURACY=--quick` takes a smaller sample.
accuracy: all
	python3 -B -m accuracy --library $(OUT)/$(SHARED) $(ACCURACY)

# Brings include/knum.h up to date with the exports.
header:
	@messages=$$($(CARGO) check --lib --message-format json-render-diagnostics) && \
	cp "$$(printf '%s\n' "$$messages" | \
	    sed -n 's/.*"build-script-executed".*KNUM_TARGET.*"out_dir":"\([^"]*\)".*/\1/p')/knum.h" include/knum.h

clean:
	$(CARGO) clean

include packaging/install.mk packaging/dist.mk packaging/generated.mk c-tests/check.mk benches/bench.mk
