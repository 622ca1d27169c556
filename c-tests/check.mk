# `make check` runs the C tests against the library that `make` built, where `cargo test` runs them
# against a debug build. `make check C_TESTS="text host"` runs only those.

CHECKS := $(OUT)/c-tests
C_TESTS ?= $(basename $(notdir $(wildcard c-tests/*.c)))
HARNESS_SOURCES := $(wildcard c-tests/support/*.c) $(filter-out %/main.c,$(CALC_SOURCES))
HARNESS := $(addprefix $(CHECKS)/objects/,$(HARNESS_SOURCES:.c=.o))
TEST_HEADERS := $(wildcard include/*.h c-tests/support/*.h examples/calc/*.h)
COMPILE_TEST = $(CC) $(WARNINGS) -Werror $(CFLAGS) -Iinclude -Iexamples/calc -Ic-tests/support

.PHONY: check
.SECONDARY: $(HARNESS)

check: $(C_TESTS:%=check-%)

$(CHECKS)/objects/%.o: %.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(COMPILE_TEST) -c $< -o $@

check-%: c-tests/%.c $(HARNESS) library
	@$(COMPILE_TEST) $(LDFLAGS) $< $(HARNESS) -L$(OUT) -lknum -Wl,-rpath,'$$ORIGIN/..' -lm -pthread -o $(CHECKS)/$*
	@report=$$($(CHECKS)/$*); status=$$?; echo "$*: $$report"; exit $$status
