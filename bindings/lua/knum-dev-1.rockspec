-- For `luarocks make` in this folder of a checkout. It runs cargo unless `make` has been run.
rockspec_format = "3.0"
package = "knum"
version = "dev-1"

source = { url = "file://." }

description = {
  summary = "Exact integers, ratios and complex numbers, with Lua's operators",
  detailed = "Needs Lua 5.4.4 or a later 5.4.",
  license = "MIT OR Apache-2.0",
}

supported_platforms = { "linux" }
-- The least is 5.4.4. LuaRocks knows every release as 5.4, so the build refuses the older ones.
dependencies = { "lua >= 5.4, < 5.5" }

build = {
  type = "make",
  variables = { CFLAGS = "$(CFLAGS)", LUA_CFLAGS = "-I$(LUA_INCDIR)" },
  install_variables = { LUA_CMODDIR = "$(LIBDIR)", DOCDIR = "$(PREFIX)/doc" },
}
