# `make check` runs the C tests against the library that `make` built, where `cargo test` runs them
# against a debug build. C_TESTS="text host" runs only those, and SKIPPED_TESTS leaves some out.

CHECKS := $(OUT)/c-tests
C_TESTS ?= $(basename $(notdir $(wildcard c-tests/*.c)))
LEFT_OUT := $(filter $(call platform,skipped_tests) $(SKIPPED_TESTS),$(C_TESTS))
HARNESS_SOURCES := $(wildcard c-tests/support/*.c) $(filter-out %/main.c,$(CALC_SOURCES))
HARNESS := $(addprefix $(CHECKS)/objects/,$(HARNESS_SOURCES:.c=.o))
TEST_HEADERS := $(wildcard include/*.h c-tests/support/*.h c-tests/generated/* examples/calc/*.h)
COMPILE_TEST = $(CC) $(WARNINGS) -Werror $(CFLAGS) -Iinclude -Iexamples/calc -Ic-tests/support

.PHONY: check
.SECONDARY: $(HARNESS) $(CHECKS)/$(SHARED)

check: $(addprefix check-,$(filter-out $(LEFT_OUT),$(C_TESTS)))
	@$(if $(LEFT_OUT),echo 'skipped: $(LEFT_OUT)')

$(CHECKS)/objects/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(COMPILE_TEST) -c $< -o $@

# Windows has no search path in a program, and looks beside it.
$(CHECKS)/%.dll: library
	@mkdir -p $(@D) && cp $(OUT)/$(@F) $@

check-%: c-tests/%.c $(HARNESS) library $(LINKED) $(addprefix $(CHECKS)/,$(filter %.dll,$(SHARED)))
	@$(COMPILE_TEST) $(LDFLAGS) $< $(HARNESS) $(call link_knum,/..) $(call platform,test_libs) \
	    -o $(CHECKS)/$*$(call platform,program)
	@report=$$($(RUN) $(CHECKS)/$*$(call platform,program)); status=$$?; echo "$*: $$report"; exit $$status
