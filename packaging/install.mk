# Installing and uninstalling.

.PHONY: install install-lib install-tool uninstall

# LIBDIR is absolute, or else below PREFIX.
libdir := $(if $(filter /%,$(firstword $(LIBDIR))),$(LIBDIR),$(PREFIX)/$(LIBDIR))
to_lib := $(DESTDIR)$(libdir)
to_prefix := $(DESTDIR)$(PREFIX)
to_doc := $(to_prefix)/share/doc/cartree
to_bash := $(to_prefix)/share/bash-completion/completions/cartree
to_zsh := $(to_prefix)/share/zsh/site-functions/_cartree
to_fish := $(to_prefix)/share/fish/vendor_completions.d/cartree.fish

# $(call configure,NAME,FOLDER) fills in packaging/NAME.in.
configure = sed -e 's|@VERSION@|$(VERSION)|' -e 's|@PREFIX@|$(PREFIX)|' \
	-e 's|@LIBDIR@|$(libdir)|; s|^libdir=$(PREFIX)/|libdir=$${prefix}/|' \
	-e "s|@INCLUDEDIR_FROM_LIBDIR@|$$(realpath -m --relative-to='$(to_lib)' '$(to_prefix)/include')|" \
	packaging/$(1).in | install -Dm644 /dev/stdin '$(to_lib)/$(2)/$(1)'

# Only an installation into the system concerns the loader's cache.
refresh_loader = if [ -z '$(DESTDIR)' ] && [ "$$(id -u)" = 0 ]; then $(LDCONFIG); fi
LDCONFIG ?= ldconfig

install: install-lib install-tool

install-lib: $(LIBRARIES)
	install -Dm644 -t '$(to_prefix)/include' include/cartree.h bindings/cpp/cartree.hpp
	install -Dm644 -t '$(to_prefix)/include/cartree' bindings/cpp/cartree/*.hpp
	install -Dm644 -t '$(to_prefix)/include/cartree/detail' bindings/cpp/cartree/detail/*.hpp
	install -Dm644 -t '$(to_lib)' $(LIBRARIES)
	ln -sf $(SHARED) '$(to_lib)/libcartree.so.0'
	ln -sf libcartree.so.0 '$(to_lib)/libcartree.so'
	$(call configure,cartree.pc,pkgconfig)
	$(call configure,cartreeConfig.cmake,cmake/cartree)
	$(call configure,cartreeConfigVersion.cmake,cmake/cartree)
	install -Dm644 -t '$(to_prefix)/share/cartree/go' $(GO_PACKAGE)
	install -Dm644 -t '$(to_doc)' packaging/NOTICES.library
	$(refresh_loader)

GO_PACKAGE := $(filter-out %_test.go,$(wildcard bindings/go/go.mod bindings/go/*.go bindings/go/*.[ch]))

install-tool: $(DIST)/cartree
	install -Dm755 -t '$(to_prefix)/bin' $<
	install -Dm644 -t '$(to_prefix)/share/man/man1' $(DIST)/man/*.1
	install -Dm644 $<.bash '$(to_bash)'
	install -Dm644 $<.zsh '$(to_zsh)'
	install -Dm644 $<.fish '$(to_fish)'
	install -Dm644 -t '$(to_doc)' packaging/NOTICES.command

uninstall:
	rm -f '$(to_prefix)/include/cartree.h' '$(to_prefix)/include/cartree.hpp' '$(to_prefix)/bin/cartree'
	rm -f '$(to_lib)/$(SHARED)' '$(to_lib)/libcartree.so.0' '$(to_lib)/libcartree.so' '$(to_lib)/libcartree.a'
	rm -f '$(to_lib)/pkgconfig/cartree.pc' '$(to_bash)' '$(to_zsh)' '$(to_fish)'
	for page in '' -build -query -info -verify -draw -completions -man; do \
		rm -f '$(to_prefix)/share/man/man1/'cartree$$page.1; done
	rm -rf '$(to_prefix)/include/cartree' '$(to_lib)/cmake/cartree' '$(to_prefix)/share/cartree' '$(to_doc)'
	$(refresh_loader)

include packaging/packages.mk
