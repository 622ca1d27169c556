# `make check` runs the C tests against the library that `make` built, where `cargo test` runs them
# against a debug build. C_TESTS="text host" runs only those, and SKIPPED_TESTS leaves some out.

CHECKS := $(OUT)/c-tests
C_TESTS ?= $(basename $(notdir $(wildcard c-tests/*.c)))
include c-tests/needs.mk
LEFT_OUT := $(filter $(call platform,skipped_tests) $(SKIPPED_TESTS) $(INAPPLICABLE),$(C_TESTS))
HARNESS_SOURCES := $(wildcard c-tests/support/*.c) $(filter-out %/main.c,$(CALC_SOURCES))
HARNESS := $(addprefix $(CHECKS)/objects/,$(HARNESS_SOURCES:.c=.o))
TEST_HEADERS := $(wildcard include/*.h c-tests/support/*.h c-tests/generated/* examples/calc/*.h)
COMPILE_TEST = $(CC) $(WARNINGS) -Werror $(CALC_FLAGS) $(CFLAGS) -Iinclude -Iexamples/calc -Ic-tests/support
TESTED := $(LINKED)
LINK_TESTED := $(call link_knum,/..)

# A partial build is linked statically, so that its functions win over the stand-ins.
ifneq ($(CHAPTERS),)
COMPILE_TEST += -DBUILD_WORDS='" $(KEPT) $(CHAPTERS) "'
TESTED := $(STAGE)/libknum.a $(CHECKS)/stand_ins.o
LINK_TESTED := $(TESTED) $(STATIC_LIBS)
# MinGW's linker does not find a weak function in another object.
ifeq ($(FAMILY),windows)
LINK_TESTED += -Wl,--allow-multiple-definition
else
WEAK := __attribute__((weak))
endif
endif

.PHONY: check
.SECONDARY: $(HARNESS) $(TESTED) $(CHECKS)/$(SHARED)

check: $(addprefix check-,$(filter-out $(LEFT_OUT),$(C_TESTS)))
	@$(if $(LEFT_OUT),echo 'skipped: $(LEFT_OUT)')

$(CHECKS)/objects/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(COMPILE_TEST) -c $< -o $@

$(CHECKS)/stand_ins.o: c-tests/support/stand_ins.awk $(TEST_HEADERS)
	@mkdir -p $(@D)
	@awk -v weak='$(WEAK)' -f $< include/knum.h | $(COMPILE_TEST) -x c -c - -o $@

# Windows has no search path in a program, and looks beside it.
$(CHECKS)/%.dll: library
	@mkdir -p $(@D) && cp $(OUT)/$(@F) $@

check-%: c-tests/%.c $(HARNESS) library $(TESTED) $(addprefix $(CHECKS)/,$(filter %.dll,$(SHARED)))
	@$(COMPILE_TEST) $(LDFLAGS) $< $(HARNESS) $(LINK_TESTED) $(call platform,test_libs) \
	    -o $(CHECKS)/$*$(call platform,program)
	@report=$$($(RUN) $(CHECKS)/$*$(call platform,program)); status=$$?; echo "$*: $$report"; exit $$status
