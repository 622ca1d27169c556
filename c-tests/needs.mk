# Which C tests apply to a build with CHAPTERS. A test needs a dialect, unless it has a line here with
# the chapters and dialects that it needs. No such build has `everything`.

$(foreach test,allocator bitwise functions harness host inline left_out number_theory roundings \
    seeded_calls sizes spares text views,$(eval needs.$(test) = integers))
# These walk every name, or take numbers of every kind.
$(foreach test,binary entries float_edges floats hashes no_bounds process real_functions threads \
    unloading,$(eval needs.$(test) = everything))
needs.binding = r7rs
needs.blocks = blocks bit-fields
needs.descriptors = lispkit
needs.elementary_limits = r7rs
needs.fixnum = r6rs lispkit
needs.flonum = r6rs lispkit
needs.formats = formats table
needs.fpu_flags = r7rs
needs.kawa_manual = kawa
needs.kernel_bounds = kernel
needs.kernel_manual = kernel
needs.lispkit_manual = lispkit
needs.r7rs_large = r7rs-large
needs.random = lispkit
needs.storage = r6rs binary
needs.t_manual = t

OFFERED := $(KEPT) $(CHAPTERS) $(if $(filter $(CHAPTERS:%=dialect.%),$(.VARIABLES)),dialect)
INAPPLICABLE := $(if $(CHAPTERS),$(foreach test,$(C_TESTS), \
    $(if $(filter-out $(OFFERED),$(or $(needs.$(test)),dialect)),$(test))))
