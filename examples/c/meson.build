# Finds an installed cartree by pkg-config: meson setup build && meson compile -C build
project('minimum', 'c')

executable('minimum', 'minimum.c', dependencies: dependency('cartree'))
executable('minimum-static', 'minimum.c', dependencies: dependency('cartree', static: true))
