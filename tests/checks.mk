# Tests, linters, benchmarks and fuzzing. Each installs the Debian packages that it lacks.

TEST_PACKAGES := build-essential clang libclang-rt-dev cmake pkgconf doctest-dev valgrind strace \
	golang-go python3-pip python3-numpy graphviz man-db debhelper lintian libsdsl-dev \
	libdivsufsort-dev acl bzip2 xz-utils zstd lz4 python3-biopython
LINT_PACKAGES := build-essential clang-format clang-tidy doctest-dev golang-go go-staticcheck \
	pkgconf shellcheck libsdsl-dev libdivsufsort-dev
BENCH_PACKAGES := build-essential libsdsl-dev libdivsufsort-dev dict-gcide ragout-examples python3-numpy

SYSTEM_TESTS := kernels c durability access abi cpp sdsl go install deb formats newick manual

# What a small change to the Rust code needs.
check:
	scripts/require-packages python3-numpy bzip2 xz-utils zstd lz4
	$(CARGO) test --locked --features cli
	$(CARGO) clippy --locked --all-targets --all-features -- -D warnings

test:
	scripts/require-packages $(TEST_PACKAGES)
	$(CARGO) test --locked --features cli
	$(MAKE) all
	for name in $(SYSTEM_TESTS); do CARGO="$(CARGO)" tests/system/$$name.sh || exit; done

test-large:
	$(CARGO) test --locked --release --test large -- --ignored --nocapture --test-threads=1

lint:
	scripts/require-packages $(LINT_PACKAGES)
	$(MAKE) lib
	scripts/lint

# SECTIONS="rmq batches" runs some; PUBLISH=1 rewrites the figures and the chart in docs/.
bench: all
	scripts/require-packages $(BENCH_PACKAGES)
	RUSTFLAGS=-Ctarget-cpu=native $(CARGO) run --locked --release --manifest-path benches/Cargo.toml \
		--target-dir $(TARGET)/bench -- $(DIST)/$(SHARED) $(if $(PUBLISH),--publish) $(SECTIONS)

# Each target for FUZZ_SECONDS. Sanitizers are a nightly feature, which RUSTC_BOOTSTRAP unlocks.
FUZZ_SECONDS ?= 300
fuzz:
	$(CARGO) fuzz --version >/dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz
	for target in $$($(CARGO) fuzz list); do \
		RUSTC_BOOTSTRAP=1 $(CARGO) fuzz run $$target -- -max_total_time=$(FUZZ_SECONDS) || exit; done
