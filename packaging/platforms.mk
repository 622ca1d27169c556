# The names and flags of each family of platforms. The tests and the bindings read this file too, so
# each line is `family.key = value`, and a value refers to nothing but $(MAJOR) and $(VERSION).
#
#   library         the shared library, as cargo names it; none where knum is static alone
#   soname          the name by which programs load it
#   real_name       the name under which it is installed
#   name_flag       tells the linker the soname
#   import_library  what programs link in place of the shared library, which then goes beside them
#   module          a library that a host instantiates, and no C program links
#   origin          a program's own folder, in its search path
#   static_libs     what libknum.a needs at link time
#   small_libs      the same with SMALL=1
#   hides_symbols   set where GNU binutils make all of libknum.a local but knum_*
#   program         the ending of a program's name
#   no_programs     set where there is no C library, and so no knum-calc
#   test_libs       what the C tests link
#   skipped_tests   the C tests that need what the platform lacks

linux.library = libknum.so
linux.soname = libknum.so.$(MAJOR)
linux.real_name = libknum.so.$(VERSION)
linux.name_flag = -Wl,-soname,libknum.so.$(MAJOR)
linux.origin = $$ORIGIN
linux.static_libs = -Wl,--gc-sections -lpthread -ldl -lm
linux.small_libs = -Wl,--gc-sections
linux.hides_symbols = yes
linux.test_libs = -lm -pthread

musl.static_libs = -Wl,--gc-sections -lm
musl.small_libs = -Wl,--gc-sections
musl.hides_symbols = yes
musl.test_libs = -lm -pthread
musl.skipped_tests = unloading

macos.library = libknum.dylib
macos.soname = libknum.$(MAJOR).dylib
macos.real_name = libknum.$(VERSION).dylib
macos.name_flag = -Wl,-install_name,@rpath/libknum.$(MAJOR).dylib
macos.origin = @loader_path
macos.static_libs = -lm
macos.test_libs = -lm -pthread
macos.skipped_tests = address_space unloading

windows.library = knum.dll
windows.soname = knum.dll
windows.real_name = knum.dll
windows.import_library = libknum.dll.a
windows.static_libs = -lbcrypt -lntdll -luserenv -lws2_32 -ldbghelp
windows.small_libs = -lbcrypt
windows.program = .exe
windows.test_libs = -l:libpthread.a
windows.skipped_tests = address_space descriptors process unloading

# The linker's own stack is too small for knum, and overflows into the program's data.
wasm.module = knum.wasm
wasm.static_libs = -Wl,--stack-first,-z,stack-size=1048576
wasm.small_libs = -Wl,--stack-first,-z,stack-size=1048576
wasm.program = .wasm
wasm.skipped_tests = address_space descriptors process threads unloading

browser.module = knum.wasm
browser.static_libs = -Wl,--stack-first,-z,stack-size=1048576
browser.small_libs = -Wl,--stack-first,-z,stack-size=1048576
browser.no_programs = yes
