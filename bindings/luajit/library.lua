-- Finds and loads libknum, with all of knum.h declared.
local ffi = require("ffi")

assert(ffi.abi("64bit"), "knum needs a 64-bit LuaJIT, since it holds a 64-bit handle as a pointer")

local declarations = require("knum.declarations")
if not pcall(ffi.typeof, "knum_t") then ffi.cdef(declarations) end

ffi.cdef([[
void *knum_lua_dlopen(const char *name, int flags) __asm__("dlopen");
void *knum_lua_load_library(const char *name) __asm__("LoadLibraryA");
]])
local RTLD_LAZY = 1

local function load_library()
  local soname = declarations:match("/%* soname (%S+)")
  local name = package.searchpath("libknum", package.cpath) or soname
  local found, library = pcall(ffi.load, name)
  if not found then
    error("knum: no libknum on package.cpath, and no " .. soname .. " on the system: " .. library, 0)
  end
  -- A closing state unloads its libraries before its last finalizers run. This keeps knum's code.
  if ffi.os == "Windows" then
    ffi.C.knum_lua_load_library(name)
  else
    ffi.C.knum_lua_dlopen(name, RTLD_LAZY)
  end
  return library
end

local C = load_library()
-- The last finalizers cannot look symbols up, so that is done now. An older library may lack some.
local function look_up(name) return C[name] end
for name in declarations:gmatch("(knum_[%w_]+)%(") do pcall(look_up, name) end

return C
