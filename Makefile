# make              the libraries and the command, in target/dist
# make demo         document listing in C; takes FILES=... and STRING=...
# make check        the Rust tests and clippy, in about two minutes
# make test         every test but the large one
# make install      takes PREFIX, LIBDIR and DESTDIR; needs no cargo after `make`
# See also: uninstall, deb, lint, header, test-large, bench, fuzz, clean.

PREFIX ?= /usr/local
LIBDIR ?= lib
CARGO ?= cargo
OBJCOPY ?= objcopy

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
TARGET := $(or $(CARGO_TARGET_DIR),target)
export DIST := $(TARGET)/dist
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
	cp $(TARGET)/release/libcartree.a $(DIST)/rustc.a
	install $(TARGET)/release/libcartree.so $@
	ln -sf $(SHARED) $(DIST)/libcartree.so.0
	ln -sf libcartree.so.0 $(DIST)/libcartree.so

# One object with no global symbol but ours, so that it links beside other Rust libraries.
$(DIST)/libcartree.a: $(DIST)/$(SHARED)
	$(LD) -r --force-group-allocation -u cartree_version $(DIST)/rustc.a -o $(DIST)/cartree.o
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd --wildcard -G 'cartree_*' $(DIST)/cartree.o
	rm -f $@
	$(AR) rcsD $@ $(DIST)/cartree.o

$(DIST)/cartree: $(SOURCES) | $(LIBRARIES)
	$(CARGO) build --locked --release --features cli --bin cartree
	$(TARGET)/release/cartree man $(DIST)/man
	for shell in bash zsh fish; do $(TARGET)/release/cartree completions $$shell >$@.$$shell || exit; done
	install $(TARGET)/release/cartree $@

FILES ?= $(wildcard README.md docs/*.md include/*.h examples/*/*.c*) $(SOURCES)
STRING ?= $(if $(filter file,$(origin FILES)),prefetch,the)
export STRING

demo: $(DIST)/libcartree.a
	$(CC) -O2 -Iinclude examples/c/listing.c $< -lpthread -ldl -lm -o $(DIST)/listing
	@$(DIST)/listing "$$STRING" $(FILES)

header:
	CARTREE_RENEW_HEADER=1 $(CARGO) test --locked --features cli --test header

clean:
	rm -rf $(TARGET) fuzz/target debian/changelog

include packaging/install.mk
include tests/checks.mk
