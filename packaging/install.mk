# `make install` and `make uninstall`. docs/install.md describes the variables.

PREFIX ?= /usr/local
usual.BINDIR = $(PREFIX)/bin
usual.LIBDIR = $(PREFIX)/lib
usual.INCLUDEDIR = $(PREFIX)/include
usual.PRINTERDIR = $(PREFIX)/share/knum
usual.DOCDIR = $(PREFIX)/share/doc/knum
usual.AUTOLOADDIR = $(PREFIX)/share/gdb/auto-load
usual.PKGCONFIGDIR = $(LIBDIR)/pkgconfig
usual.CMAKEDIR = $(LIBDIR)/cmake/knum
DIRECTORIES := BINDIR LIBDIR INCLUDEDIR PRINTERDIR DOCDIR AUTOLOADDIR PKGCONFIGDIR CMAKEDIR
$(foreach name,$(DIRECTORIES),$(eval $(name) ?= $$(usual.$(name))))

INSTALL ?= install

HEADERS := knum.h knum_inline.h
LICENCES := LICENSE-MIT LICENSE-APACHE LICENSE-THIRD-PARTY
CMAKE_FILES := knum-config.cmake knum-config-version.cmake
REAL_NAME := $(call variant_name,$(call platform,real_name))
IMPORT_LIBRARY := $(call platform,import_library)
# Windows looks for a DLL beside the programs.
SHAREDDIR = $(if $(IMPORT_LIBRARY),$(BINDIR),$(LIBDIR))
LINKS := $(filter-out $(REAL_NAME),$(SONAME) $(SHARED))
PLAIN_LIBRARIES := $(IMPORT_LIBRARY) $(call platform,module)
PRINTER := knum_gdb.py
# gdb looks for a library's script under the library's whole path.
AUTO_LOADED := $(if $(filter linux,$(FAMILY)),$(REAL_NAME)-gdb.py)

# STAGE holds what `make` leaves for `make install`, out of reach of a later `cargo build`.
STAGE_INPUTS := Cargo.toml Cargo.lock build.rs Makefile $(wildcard packaging/*.mk) \
    packaging/$(PRINTER) $(shell find src include examples/calc -type f)

.PHONY: staged install uninstall

# Each run of cargo puts its own archive back, whose symbols would replace a host's.
library: $(STAGE)/libknum.a
	@ln -f $< $(OUT)/libknum.a

all: $(STAGE)/$(PRINTER) $(CALC:%=$(STAGE)/%)
	@for name in $(SHARED) $(PLAIN_LIBRARIES); do ln -f $(OUT)/$$name $(STAGE)/$$name || exit; done
	@for name in $(filter-out $(SHARED),$(SONAME) $(REAL_NAME)); do ln -sf $(SHARED) $(STAGE)/$$name || exit; done
	@touch $(STAGE)/complete
	@$(if $(VARIANT),$(if $(findstring s,$(firstword -$(MAKEFLAGS))),,echo 'The $(VARIANT) build is in $(OUT)/'))

# An error handle holds the number of its cause.
$(STAGE)/$(PRINTER): packaging/$(PRINTER) src/error.rs packaging/install.mk
	@mkdir -p $(STAGE)
	@sed -n 's/^ *\([A-Za-z]*\) => [A-Za-z]*, "\(.*\)";$$/\1 \2/p' src/error.rs | grep . >$@.causes
	@sed -e '/^@CAUSES@$$/{r $@.causes' -e 'd;}' $< >$@

$(OUT)/libknum.a: compiled ;

ifeq ($(call platform,hides_symbols),)
$(STAGE)/libknum.a: $(OUT)/libknum.a
	@mkdir -p $(STAGE)
	@rm -f $@ && cp $< $@
else
# musl has no unwinder, which the panic barrier needs, so Rust's copy goes in.
UNWINDER = $(if $(filter musl,$(FAMILY)),$(wildcard $(RUST_LIBRARIES)/self-contained/libunwind.a))

# A linker plugin would read the bitcode's symbols in place of ours. Nothing unwinds a small build
# but a debugger, which has .debug_frame.
UNUSED_SECTIONS := .llvmbc .llvmcmd .debug_* !.debug_frame \
    $(if $(IS_SMALL),.eh_frame .gcc_except_table*)

# cargo's archive exposes Rust's standard library, which clashes with any other copy in a program.
# So link it into one object, keep what the exports reach, and make every other symbol local.
# COMDAT groups are dissolved, or the final link would drop ours for a namesake that our local
# references cannot reach. Sections stay apart, for the final link to drop each that is unused.
$(STAGE)/libknum.a: $(OUT)/libknum.a packaging/install.mk
	@mkdir -p $(STAGE)
	@$(LD) -r --gc-sections --force-group-allocation --unique -o $(STAGE)/knum.o $< $(UNWINDER) \
	    $$(readelf -sW $< | sed -n '/ UND /!s/.* GLOBAL .* \(knum_[a-z0-9_]*\)$$/-u \1/p')
	@$(OBJCOPY) --wildcard --keep-global-symbol='knum_*' --discard-locals \
	    $(UNUSED_SECTIONS:%=--remove-section='%') $(STAGE)/knum.o
	@rm -f $@
	$(AR) rcsD $@ $(STAGE)/knum.o
endif

# knum is linked statically, so that it runs wherever it is installed.
$(CALC:%=$(STAGE)/%): $(CALC_SOURCES) examples/calc/calc.h $(STAGE)/libknum.a $(EDITOR_FLAGS)
	$(CC) $(WARNINGS) $(CALC_FLAGS) $(CFLAGS) $(LDFLAGS) -Iinclude $(filter %.c %.a,$^) $(STATIC_LIBS) \
	    $$(cat $(EDITOR_FLAGS)) -o $@

# After `make` this is up to date, so `sudo make install` does not run cargo. It keeps that
# build's line editing too, unless LIBEDIT is given.
$(STAGE)/complete: $(STAGE_INPUTS) $(if $(filter-out auto,$(LIBEDIT)),$(EDITOR_FLAGS))
	$(MAKE) all

staged: $(STAGE)/complete

# A sed command that replaces @$1@ with the text $2.
define_as = -e 's|@$1@|$(subst |,\|,$(subst &,\&,$(subst \,\\,$2)))|g'
# A directory for knum.pc: spaces escaped, and under ${prefix} if it can be.
pc_escaped = $(subst $(space),\$(space),$1)
pc_directory = $(call pc_escaped,$(subst ^,,$(subst ^$(PREFIX)/,$${prefix}/,^$1)))
from_cmake_directory = $(shell awk -f packaging/relative.awk '$(CMAKEDIR)' '$1')
POINTER_BYTES = $(strip $(shell echo __SIZEOF_POINTER__ | $(CC) $(CFLAGS) -w -E -P -x c -))
PC_PREFIX = $(call pc_escaped,$(PREFIX))
HELD_CHAPTERS := $(sort $(KEPT) $(or $(CHAPTERS),$(WORDS)))

FILL_IN = sed $(foreach name,VERSION SONAME REAL_NAME IMPORT_LIBRARY STATIC_LIBS CMAKEDIR \
    POINTER_BYTES PC_PREFIX HELD_CHAPTERS, \
    $(call define_as,$(name),$($(name)))) \
    $(call define_as,SMALL,$(or $(IS_SMALL),0)) \
    $(call define_as,PC_LIBS,$(strip -lknum $(if $(SHARED),,$(STATIC_LIBS)))) \
    $(foreach name,LIBDIR INCLUDEDIR SHAREDDIR PRINTERDIR, \
        $(call define_as,PC_$(name),$(call pc_directory,$($(name)))) \
        $(call define_as,RELATIVE_$(name),$(call from_cmake_directory,$($(name)))))
# Installs the template packaging/$1.in in the directory $2, writing nothing in the checkout.
install_template = $(FILL_IN) packaging/$1.in >'$(DESTDIR)$2/$1' && chmod 644 '$(DESTDIR)$2/$1'

require_absolute = $(foreach name,$(DIRECTORIES),$(if $(filter /%,$(firstword $($(name)))),, \
    $(error $(name) is "$($(name))": give PREFIX and the other directories as absolute paths)))
# The files $2 in the directory $1, quoted for the shell.
installed = $(foreach file,$2,'$(DESTDIR)$1/$(file)')
# The same for files that are named after a variant, as the shell's patterns for every variant.
of_any_variant = $(foreach file,$(subst $(call variant_name,libknum.),libknum.,$2), \
    '$(DESTDIR)$1'/$(file) '$(DESTDIR)$1'/$(subst libknum.,libknum.*.,$(file)))

# Another variant's shared library stays under its own name, for the programs that load it.
install: staged
	@$(require_absolute)
	umask 022 && mkdir -p $(foreach name,$(filter-out AUTOLOADDIR,$(DIRECTORIES)),'$(DESTDIR)$($(name))')
	$(INSTALL) -m 644 $(addprefix include/,$(HEADERS)) '$(DESTDIR)$(INCLUDEDIR)'
	$(INSTALL) -m 644 $(addprefix $(STAGE)/,libknum.a $(PLAIN_LIBRARIES)) '$(DESTDIR)$(LIBDIR)'
ifneq ($(SHARED),)
	$(INSTALL) -m 755 $(STAGE)/$(SHARED) '$(DESTDIR)$(SHAREDDIR)/$(REAL_NAME)'
endif
ifneq ($(LINKS),)
	ln -sf $(REAL_NAME) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/$(SHARED)'
endif
ifneq ($(CALC),)
	$(INSTALL) -m 755 $(STAGE)/$(CALC) '$(DESTDIR)$(BINDIR)'
else
	rm -f $(call installed,$(BINDIR),$(CALC_NAME))
endif
	$(INSTALL) -m 644 $(STAGE)/$(PRINTER) '$(DESTDIR)$(PRINTERDIR)'
ifneq ($(AUTO_LOADED),)
	umask 022 && mkdir -p '$(DESTDIR)$(AUTOLOADDIR)$(LIBDIR)'
	$(INSTALL) -m 644 $(STAGE)/$(PRINTER) $(call installed,$(AUTOLOADDIR)$(LIBDIR),$(AUTO_LOADED))
endif
	$(INSTALL) -m 644 $(LICENCES) '$(DESTDIR)$(DOCDIR)'
	@$(call install_template,knum.pc,$(PKGCONFIGDIR))
	@$(foreach file,$(CMAKE_FILES),$(call install_template,$(file),$(CMAKEDIR)) &&) true

# Removes every variant. Directories that other packages share, such as lib/pkgconfig, stay.
uninstall:
	@$(require_absolute)
	rm -f $(call installed,$(INCLUDEDIR),$(HEADERS)) $(call installed,$(BINDIR),$(CALC_NAME))
	rm -f $(call installed,$(LIBDIR),libknum.a $(PLAIN_LIBRARIES) $(filter $(SHARED),$(LINKS)))
	rm -f $(call of_any_variant,$(SHAREDDIR),$(SONAME) $(REAL_NAME))
	rm -f $(call installed,$(PRINTERDIR),$(PRINTER)) $(call of_any_variant,$(AUTOLOADDIR)$(LIBDIR),$(AUTO_LOADED))
	@(cd '$(DESTDIR)$(AUTOLOADDIR)' && rmdir -p '.$(LIBDIR)') 2>/dev/null || true
	rm -f $(call installed,$(PKGCONFIGDIR),knum.pc) $(call installed,$(CMAKEDIR),$(CMAKE_FILES))
	rm -f $(call installed,$(DOCDIR),$(LICENCES))
	@for own in $(foreach name,CMAKEDIR PRINTERDIR DOCDIR,'$(DESTDIR)$($(name))'); do \
	    [ ! -d "$$own" ] || [ -n "$$(ls -A "$$own")" ] || rmdir "$$own" || exit; done
