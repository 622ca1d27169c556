# `make` builds the Lua 5.4 module with knum inside it, and `make install` puts it where Lua looks
# under PREFIX.

PREFIX ?= /usr/local
LUA_CMODDIR ?= $(PREFIX)/lib/lua/5.4
# Not knum's own folder, which `make uninstall` at the root empties.
DOCDIR ?= $(PREFIX)/share/doc/knum-lua
CFLAGS ?= -O2
LUA ?= lua5.4
# Systems differ in the package's name.
LUA_CFLAGS ?= $(shell for name in lua5.4 lua-5.4 lua; do \
    pkg-config --cflags $$name 2>/dev/null && break; done)

ROOT := ../../
include $(ROOT)packaging/target.mk
$(call refuse_chapters,The Lua module)

RELEASE := $(if $(filter /%,$(BUILT)),,$(ROOT))$(BUILT)
ARCHIVE := $(RELEASE)/stage/libknum.a
LUA_OUT ?= $(RELEASE)/lua
SOURCES := $(wildcard src/*.c)
EMBEDDED := $(patsubst shared/%.lua,$(LUA_OUT)/%.inc,$(wildcard shared/*.lua))
LICENCES := LICENSE-MIT LICENSE-APACHE LICENSE-THIRD-PARTY

# A small operation is mostly calls of Lua's, which -fno-plt shortens.
MODULE_FLAGS := -std=c99 -pedantic -Wall -Wextra -fPIC -fno-plt -fvisibility=hidden
# Only luaopen_knum is exported, so a host's own copy of knum and this one never meet.
LINK_FLAGS := -shared -Wl,--exclude-libs,ALL -Wl,--gc-sections

.PHONY: all staged benchmark install uninstall

all: $(LUA_OUT)/knum.so

staged:
	$(MAKE) -C $(ROOT) staged

$(ARCHIVE): staged ;

$(LUA_OUT)/%.inc: shared/%.lua
	@mkdir -p $(@D)
	od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@

$(LUA_OUT)/knum.so: $(SOURCES) src/module.h $(EMBEDDED) $(ARCHIVE) Makefile
	$(CC) $(MODULE_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LUA_CFLAGS) -I$(ROOT)include -I$(LUA_OUT) $(SOURCES) \
	    $(LINK_FLAGS) $(LDFLAGS) $(ARCHIVE) $(call platform,static_libs) -o $@

$(LUA_OUT)/baselines.so: benchmark/baselines.c
	@mkdir -p $(@D)
	$(CC) $(MODULE_FLAGS) $(CFLAGS) $(LUA_CFLAGS) $< $(LINK_FLAGS) $(LDFLAGS) -o $@

benchmark: all $(LUA_OUT)/baselines.so
	for mode in generational incremental; do \
	    LUA_CPATH_5_4='$(LUA_OUT)/?.so' $(LUA) benchmark/run.lua $$mode || exit; done

install: all
	umask 022 && mkdir -p "$(DESTDIR)$(LUA_CMODDIR)" "$(DESTDIR)$(DOCDIR)"
	install -m 755 $(LUA_OUT)/knum.so "$(DESTDIR)$(LUA_CMODDIR)"
	install -m 644 $(addprefix $(ROOT),$(LICENCES)) "$(DESTDIR)$(DOCDIR)"

uninstall:
	rm -f "$(DESTDIR)$(LUA_CMODDIR)/knum.so" $(LICENCES:%="$(DESTDIR)$(DOCDIR)/%")
	[ ! -d "$(DESTDIR)$(DOCDIR)" ] || rmdir "$(DESTDIR)$(DOCDIR)"
