# Picks the family in platforms.mk, and for `make TARGET=<Rust triple>` the tools. CC, LD, AR,
# OBJCOPY and RUSTC on the command line override these.

# The way to the repository's root.
HERE := $(dir $(lastword $(MAKEFILE_LIST)))../
include $(HERE)packaging/platforms.mk

# From the command line alone: many an environment has a TARGET that means something else.
TARGET :=
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' $(HERE)Cargo.toml)
MAJOR := $(firstword $(subst ., ,$(VERSION)))

family_of = $(firstword $(if $(filter wasm32-unknown-unknown,$1),browser) \
    $(if $(findstring wasm,$1),wasm) $(if $(findstring apple,$1),macos) \
    $(if $(findstring windows,$1)$(findstring mingw,$1),windows) linux)
processor_of = $(subst arm64,aarch64,$(firstword $(subst -, ,$1)))
# The C compiler is asked, since `sudo make install` has no Rust.
HOST := $(shell $(if $(TARGET),cc,$(CC)) -dumpmachine 2>/dev/null)
FAMILY := $(if $(findstring musl,$(TARGET)),musl,$(call family_of,$(or $(TARGET),$(HOST))))
platform = $($(FAMILY).$1)

include $(HERE)packaging/variant.mk
BUILT := $(CARGO_FOLDER)/$(if $(TARGET),$(TARGET)/)release
OBJCOPY ?= objcopy
CARGO ?= cargo
# Where CARGO is a path, Rust need not be on the PATH.
RUST_COMPILER = $(or $(RUSTC),$(if $(shell command -v rustc),,$(wildcard $(dir $(firstword $(CARGO)))rustc)),rustc)

ifneq ($(TARGET),)

# Where `.ci/cross` puts a Rust with more targets, and Zig.
CROSS_CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/knum
on_path = $(if $(shell command -v $1),$1)
PROCESSOR := $(call processor_of,$(TARGET))
# Such as aarch64-linux-gnu.
GNU_TRIPLE := $(subst -unknown-,-,$(subst -pc-windows-gnu,-w64-mingw32,$(TARGET)))

ifeq ($(PROCESSOR),wasm32)
ifeq ($(FAMILY),browser)
TARGET_CC := clang --target=wasm32 -ffreestanding -nostdlib
else
TARGET_CC := clang --target=wasm32-wasi
# Hosts in other languages have to get memory for the text and arrays that they pass. Unless the
# constructors are exported, the linker wraps every export in calls of them.
TARGET_LINK_FLAGS := --export=malloc --export=free --export=__wasm_call_ctors
endif
# The names of its functions would be a sixth of a small download.
TARGET_LINK_FLAGS += $(if $(IS_SMALL),--strip-all,--strip-debug) --compress-relocations
ifeq ($(IS_SMALL),)
# Not in a small build, which has no loop for it, and would keep the text of each panic.
export RUSTFLAGS ?= -Ctarget-feature=+simd128
# For the download's size. Optimising all of knum for size makes long sums ten times slower.
SIZE_FLAGS := -Cllvm-args=-inline-threshold=25 -Cllvm-args=-inlinehint-threshold=50 \
    -Cllvm-args=-unroll-runtime=false -Cllvm-args=-force-remove-attribute=alwaysinline
endif
else ifeq ($(FAMILY),musl)
TARGET_CC := $(or $(call on_path,$(GNU_TRIPLE)-gcc),$(call on_path,musl-gcc),cc) -static
else ifeq ($(PROCESSOR) $(FAMILY),$(call processor_of,$(HOST)) $(call family_of,$(HOST)))
TARGET_CC := cc
else ifeq ($(FAMILY),macos)
ZIG ?= $(or $(call on_path,zig),$(wildcard $(CROSS_CACHE)/ziglang/zig),python3 -m ziglang)
TARGET_CC := $(ZIG) cc -target $(PROCESSOR)-macos
else ifeq ($(PROCESSOR) $(FAMILY) $(call processor_of,$(HOST)),i686 linux x86_64)
TARGET_CC := cc -m32
LD := ld -m elf_i386
else
TARGET_CC := $(or $(call on_path,$(GNU_TRIPLE)-gcc),clang --target=$(GNU_TRIPLE))
LD := $(GNU_TRIPLE)-ld
AR := $(GNU_TRIPLE)-ar
OBJCOPY := $(GNU_TRIPLE)-objcopy
endif
CC := $(TARGET_CC)

libraries_of = $(wildcard $(shell $1 --print target-libdir --target $(TARGET) 2>/dev/null))
CACHED_RUSTC := $(CROSS_CACHE)/debian-rust/rustc
ifeq ($(RUSTC)$(call libraries_of,$(RUST_COMPILER)),)
ifneq ($(call libraries_of,$(CACHED_RUSTC)),)
export RUSTC := $(CACHED_RUSTC)
endif
endif
RUST_LIBRARIES = $(or $(call libraries_of,$(RUST_COMPILER)), \
    $(error Rust has no library for $(TARGET): run `rustup target add $(TARGET)`))

CARGO_SETTING := CARGO_TARGET_$(shell echo $(TARGET) | tr a-z.- A-Z__)
# Rust brings its own linker for wasm, and its own C library for musl.
ifeq ($(filter cc,$(lastword $(CC)))$(filter wasm browser musl,$(FAMILY)),)
export KNUM_TARGET_CC := $(CC)
export $(CARGO_SETTING)_LINKER ?= $(abspath $(HERE)packaging/target-cc)
endif

endif
