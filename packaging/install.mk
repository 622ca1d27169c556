# `make install` and `make uninstall`. docs/install.md describes the variables.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DOCDIR ?= $(PREFIX)/share/doc/knum
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
CMAKEDIR ?= $(LIBDIR)/cmake/knum

INSTALL ?= install

HEADERS := knum.h knum_inline.h
LICENCES := LICENSE-MIT LICENSE-APACHE LICENSE-THIRD-PARTY
CMAKE_FILES := knum-config.cmake knum-config-version.cmake
REAL_NAME := $(call platform,real_name)
IMPORT_LIBRARY := $(call platform,import_library)
# Windows looks for a DLL beside the programs.
SHAREDDIR = $(if $(IMPORT_LIBRARY),$(BINDIR),$(LIBDIR))
LINKS := $(filter-out $(REAL_NAME),$(SONAME) $(SHARED))
PLAIN_LIBRARIES := $(IMPORT_LIBRARY) $(call platform,module)

# STAGE holds what `make` leaves for `make install`, out of reach of a later `cargo build`.
STAGE_INPUTS := Cargo.toml Cargo.lock build.rs $(shell find src include examples/calc -type f)

.PHONY: staged install uninstall

all: $(STAGE)/libknum.a $(CALC:%=$(STAGE)/%)
	@ln -f $(STAGE)/libknum.a $(OUT)/libknum.a
	@for name in $(SHARED) $(PLAIN_LIBRARIES); do ln -f $(OUT)/$$name $(STAGE)/$$name || exit; done
	@touch $(STAGE)/complete

$(OUT)/libknum.a: library ;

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
	$(CC) $(WARNINGS) $(CFLAGS) $(LDFLAGS) -Iinclude $(filter %.c %.a,$^) $(STATIC_LIBS) \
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

FILL_IN = sed $(foreach name,VERSION SONAME REAL_NAME IMPORT_LIBRARY STATIC_LIBS CMAKEDIR \
    POINTER_BYTES, \
    $(call define_as,$(name),$($(name)))) \
    $(call define_as,PC_PREFIX,$(call pc_escaped,$(PREFIX))) \
    $(call define_as,PC_LIBS,$(strip -lknum $(if $(SHARED),,$(STATIC_LIBS)))) \
    $(foreach name,LIBDIR INCLUDEDIR SHAREDDIR, \
        $(call define_as,PC_$(name),$(call pc_directory,$($(name)))) \
        $(call define_as,RELATIVE_$(name),$(call from_cmake_directory,$($(name)))))
# Installs the template packaging/$1.in in the directory $2, writing nothing in the checkout.
install_template = $(FILL_IN) packaging/$1.in >'$(DESTDIR)$2/$1' && chmod 644 '$(DESTDIR)$2/$1'

DIRECTORIES := BINDIR LIBDIR INCLUDEDIR DOCDIR PKGCONFIGDIR CMAKEDIR
require_absolute = $(foreach name,$(DIRECTORIES),$(if $(filter /%,$(firstword $($(name)))),, \
    $(error $(name) is "$($(name))": give PREFIX and the other directories as absolute paths)))
# The files $2 in the directory $1, quoted for the shell.
installed = $(foreach file,$2,'$(DESTDIR)$1/$(file)')

install: staged
	@$(require_absolute)
	umask 022 && mkdir -p $(foreach name,$(DIRECTORIES),'$(DESTDIR)$($(name))')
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
endif
	$(INSTALL) -m 644 $(LICENCES) '$(DESTDIR)$(DOCDIR)'
	@$(call install_template,knum.pc,$(PKGCONFIGDIR))
	@$(foreach file,$(CMAKE_FILES),$(call install_template,$(file),$(CMAKEDIR)) &&) true

# Directories that other packages share, such as lib/pkgconfig, stay.
uninstall:
	@$(require_absolute)
	rm -f $(call installed,$(INCLUDEDIR),$(HEADERS)) $(call installed,$(BINDIR),$(CALC))
	rm -f $(call installed,$(LIBDIR),libknum.a $(PLAIN_LIBRARIES) $(LINKS)) \
	    $(call installed,$(SHAREDDIR),$(REAL_NAME))
	rm -f $(call installed,$(PKGCONFIGDIR),knum.pc) $(call installed,$(CMAKEDIR),$(CMAKE_FILES))
	rm -f $(call installed,$(DOCDIR),$(LICENCES))
	@for own in '$(DESTDIR)$(CMAKEDIR)' '$(DESTDIR)$(DOCDIR)'; do \
	    [ ! -d "$$own" ] || [ -n "$$(ls -A "$$own")" ] || rmdir "$$own" || exit; done
