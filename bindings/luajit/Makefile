# `make install` puts the module and its own copy of the library where LuaJIT looks under PREFIX.

PREFIX ?= /usr/local
PYTHON ?= python3

ROOT := ../../
include $(ROOT)packaging/target.mk
$(call refuse_chapters,The LuaJIT module)

LIBRARY := $(if $(filter /%,$(BUILT)),,$(ROOT))$(BUILT)/stage/$(call platform,library)
# package.cpath has .so on macOS too.
INSTALLED := libknum$(or $(filter .dll,$(suffix $(LIBRARY))),.so)
MODULES := $(DESTDIR)$(PREFIX)/share/lua/5.1
LIBRARIES := $(DESTDIR)$(PREFIX)/lib/lua/5.1
# Not knum's own folder, which `make uninstall` at the root empties.
DOCUMENTS := $(DESTDIR)$(PREFIX)/share/doc/knum-luajit
PARTS := library.lua $(wildcard ../lua/shared/*.lua)
LICENCES := LICENSE-MIT LICENSE-APACHE LICENSE-THIRD-PARTY

.PHONY: staged install uninstall

staged:
	$(MAKE) -C $(ROOT) staged

install: staged
	umask 022 && mkdir -p "$(MODULES)/knum" "$(LIBRARIES)" "$(DOCUMENTS)"
	$(PYTHON) ../declarations.py luajit > "$(MODULES)/knum/declarations.lua"
	chmod 644 "$(MODULES)/knum/declarations.lua"
	install -m 644 knum.lua "$(MODULES)"
	install -m 644 $(PARTS) "$(MODULES)/knum"
	install -m 755 "$(LIBRARY)" "$(LIBRARIES)/$(INSTALLED)"
	install -m 644 $(addprefix $(ROOT),$(LICENCES)) "$(DOCUMENTS)"

uninstall:
	rm -f "$(MODULES)/knum.lua" "$(MODULES)/knum/declarations.lua" "$(LIBRARIES)/$(INSTALLED)"
	rm -f $(foreach file,$(notdir $(PARTS)),"$(MODULES)/knum/$(file)")
	rm -f $(foreach file,$(LICENCES),"$(DOCUMENTS)/$(file)")
	for own in "$(MODULES)/knum" "$(DOCUMENTS)"; do [ ! -d "$$own" ] || rmdir "$$own" || exit; done
