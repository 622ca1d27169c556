# The benchmarks, which docs/performance.md describes. ROWS picks some rows by their names.

.PHONY: bench bench-big bench-floats bench-formats bench-interpreters bench-programs bench-small bench-survey bench-wasm

# Needs GMP, FLINT and libguile: Debian's libgmp-dev, libflint-dev and guile-3.0-dev.
$(OUT)/knum-bench: $(wildcard benches/peers/* include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $(filter %.c,$^) $(LINK_KNUM) -lflint -lgmp -lm \
	    $$(pkg-config --cflags --libs guile-3.0) -o $@

# Needs MPFR too: libmpfr-dev.
$(OUT)/knum-survey: $(wildcard benches/survey/* benches/peers/timing.* include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $(filter %.c,$^) $(LINK_KNUM) -lmpfr -lgmp -lm \
	    $$(pkg-config --cflags --libs guile-3.0) -o $@

TIMERS := $(OUT)/knum-elementary $(OUT)/knum-hosts $(OUT)/knum-latency

$(TIMERS): $(OUT)/knum-%: benches/%.c $(wildcard include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $< $(LINK_KNUM) $(TIMER_LIBS) -lm -o $@

# Needs Boehm's collector, as libguile does.
$(OUT)/knum-hosts: TIMER_LIBS = -lgc

$(OUT)/knum-small-build: benches/small_build.c $(wildcard benches/peers/timing.* include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) -Iinclude $(filter %.c,$^) -ldl -lm -o $@

$(OUT)/knum-formats: benches/formats.c $(wildcard benches/peers/timing.* include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $(filter %.c,$^) $(LINK_KNUM) -lm -o $@

bench-formats: $(OUT)/knum-formats
	$< '$(ROWS)'

# Needs MPFR and Arb: libmpfr-dev and libflint-arb-dev.
$(OUT)/knum-floats: benches/floats.c $(wildcard benches/peers/timing.* include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $(filter %.c,$^) $(LINK_KNUM) -lflint-arb -lflint -lmpfr -lgmp -lm -o $@

INTERPRETERS := $(OUT)/knum-bigint $(OUT)/knum-cells

$(INTERPRETERS): $(OUT)/knum-%: benches/interpreters/%.c $(wildcard benches/interpreters/*.h include/*) | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) $< $(LINK_KNUM) -o $@

# Needs valgrind.
bench-interpreters: $(INTERPRETERS)
	benches/interpreters/count.sh $(OUT)

bench-programs: all $(INTERPRETERS) $(OUT)/knum-bench $(OUT)/knum-survey $(OUT)/knum-small-build \
    $(OUT)/knum-floats $(OUT)/knum-formats $(TIMERS)

bench-small: $(OUT)/knum-small-build
	$(MAKE) library SMALL=1
	$< $(OUT)/$(SHARED) $(CARGO_FOLDER)/small/release/$(SHARED)

# GMP as it is when built for this processor. The other peers then run on it too.
TUNED_GMP := $(OUT)/gmp/lib/libgmp.so
PEERS := LD_LIBRARY_PATH=$(abspath $(dir $(TUNED_GMP)))

$(TUNED_GMP):
	benches/tuned_gmp.sh $(OUT)/gmp

bench-survey: $(OUT)/knum-survey $(TUNED_GMP)
	$(PEERS) $< $(if $(LOCAL),--local) $(if $(ROWS),'$(ROWS)')

bench-floats: $(OUT)/knum-floats $(TUNED_GMP)
	$(PEERS) $< '$(ROWS)' $(BITS)

bench: bench-programs $(TUNED_GMP)
	$(CARGO) bench --bench operations
	$(OUT)/knum-elementary
	$(OUT)/knum-formats
	$(PEERS) $(OUT)/knum-floats
	$(OUT)/knum-hosts
	$(PEERS) $(OUT)/knum-survey >$(OUT)/survey.txt
	$(PEERS) $(OUT)/knum-survey --local >$(OUT)/local.txt
	$(PEERS) bash -o pipefail -c '$(OUT)/knum-bench | tee $(OUT)/bench.txt'

# The big numbers alone, for a TARGET that has no peer but GMP.
$(OUT)/knum-bench-big: $(addprefix benches/peers/,main.c big.c theory.c bench.h timing.c timing.h) include/knum.h | library
	$(CC) -std=gnu11 -Wall -Wextra $(CFLAGS) -DGMP_ALONE $(filter %.c,$^) $(LINK_KNUM) -lgmp -lm -o $@

bench-big: $(OUT)/knum-bench-big
	$(RUN) $< 'big/$(ROWS)'

bench-wasm: library
	$(if $(call platform,module),,$(error bench-wasm needs TARGET=wasm32-wasip1))
	node --no-warnings benches/wasm.mjs $(OUT)/$(call platform,module) '$(ROWS)'
