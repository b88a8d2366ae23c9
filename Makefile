# make              the libraries and the command, in target/dist
# make demo         document listing in C; takes FILES=... and STRING=...
# make check        the Rust tests and clippy, in about two minutes
# make test         every test but the large one
# make install      takes PREFIX, LIBDIR and DESTDIR; needs no cargo after `make`
# See also: uninstall, wheel, dist, deb, rpm, notices, lint, header, test-large, test-arm, bench,
# bench-python, bench-arm, fuzz, clean.
#
# To build for another processor, give CARGO_BUILD_TARGET=aarch64-unknown-linux-gnu, or the prefix of
# its tools as CROSS_COMPILE=aarch64-linux-gnu-, or both. The results go to target/TRIPLE/dist.

PREFIX ?= /usr/local
LIBDIR ?= lib
CARGO ?= cargo
OBJCOPY ?= objcopy

# Either of the two names gives the other its default. Debian's tools leave the vendor out.
ifneq ($(CARGO_BUILD_TARGET),)
ifeq ($(filter $(shell uname -m)-%,$(CARGO_BUILD_TARGET)),)
CROSS_COMPILE ?= $(subst -unknown-,-,$(CARGO_BUILD_TARGET))-
endif
else ifneq ($(CROSS_COMPILE),)
machine := $(subst -, ,$(shell $(CROSS_COMPILE)gcc -dumpmachine))
$(if $(machine),,$(error CROSS_COMPILE is $(CROSS_COMPILE), but $(CROSS_COMPILE)gcc does not run))
export CARGO_BUILD_TARGET := $(firstword $(machine))-unknown-linux-$(or $(filter gnu% musl%,$(machine)),gnu)
endif

ifneq ($(CROSS_COMPILE),)
CC := $(CROSS_COMPILE)gcc
LD := $(CROSS_COMPILE)ld
AR := $(CROSS_COMPILE)ar
OBJCOPY := $(CROSS_COMPILE)objcopy
export CARGO_TARGET_$(shell echo $(CARGO_BUILD_TARGET) | tr a-z.- A-Z__)_LINKER ?= $(CC)
endif

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
# Cargo's folder, and the part of it for the processor that we build for.
TARGET := $(or $(CARGO_TARGET_DIR),target)
BUILT := $(TARGET)$(addprefix /,$(CARGO_BUILD_TARGET))
export DIST := $(BUILT)/dist
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
SHARED := libcartree.so.$(VERSION)
LIBRARIES := $(DIST)/$(SHARED) $(DIST)/libcartree.a

.PHONY: all lib demo header check test test-large bench fuzz lint clean
.DELETE_ON_ERROR:

all: lib $(DIST)/cartree
lib: $(LIBRARIES)

# Leaving out the rlib lets cargo optimize across crates.
$(DIST)/$(SHARED): $(filter-out src/bin/%,$(SOURCES))
	$(CARGO) rustc --locked --release --lib --crate-type cdylib,staticlib
	mkdir -p $(DIST)
	cp $(BUILT)/release/libcartree.a $(DIST)/rustc.a
	install $(BUILT)/release/libcartree.so $@
	ln -sf $(SHARED) $(DIST)/libcartree.so.0
	ln -sf libcartree.so.0 $(DIST)/libcartree.so

# One object with no global symbol but ours, so that it links beside other Rust libraries.
$(DIST)/libcartree.a: $(DIST)/$(SHARED)
	$(LD) -r --force-group-allocation -u cartree_version $(DIST)/rustc.a -o $(DIST)/cartree.o
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd --wildcard -G 'cartree_*' $(DIST)/cartree.o
	rm -f $@
	$(AR) rcsD $@ $(DIST)/cartree.o

# The command writes its own man pages and completions. A foreign one needs an EMULATOR for that, or
# else the command is built for this machine too.
ifeq ($(if $(EMULATOR),,$(CROSS_COMPILE)),)
COMMAND := $(EMULATOR) $(BUILT)/release/cartree
else
COMMAND := env -u CARGO_BUILD_TARGET $(CARGO) run --quiet --locked --release --features cli --
endif

$(DIST)/cartree: $(SOURCES) | $(LIBRARIES)
	$(CARGO) build --locked --release --features cli --bin cartree
	$(COMMAND) man $(DIST)/man
	for shell in bash zsh fish; do $(COMMAND) completions $$shell >$@.$$shell || exit; done
	install $(BUILT)/release/cartree $@

FILES ?= $(wildcard README.md docs/*.md include/*.h examples/*/*.c*) $(SOURCES)
STRING ?= $(if $(filter file,$(origin FILES)),prefetch,the)
export STRING

demo: $(DIST)/libcartree.a
	$(CC) -O2 -Iinclude examples/c/listing.c $< -lpthread -ldl -lm -o $(DIST)/listing
	@$(EMULATOR) $(DIST)/listing "$$STRING" $(FILES)

header:
	CARTREE_RENEW_HEADER=1 $(CARGO) test --locked --features cli --test header

clean:
	rm -rf $(TARGET) fuzz/target debian/changelog

include packaging/install.mk
include tests/checks.mk
include tests/arm.mk
include bindings/python/python.mk
