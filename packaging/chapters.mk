# Generated from catalogue/ by `make generated`. Do not edit.
# The chapters that each word of CHAPTERS brings. build.rs reads this too.

chapter.integers = integers
chapter.ratios = integers ratios
chapter.flonums = integers ratios flonums
chapter.complex = integers ratios flonums complex
chapter.bounds = integers ratios flonums bounds
chapter.elementary = integers ratios flonums elementary
chapter.singles = integers ratios flonums singles
chapter.long-floats = integers ratios flonums long-floats
chapter.n-ary = integers n-ary
chapter.bit-fields = integers bit-fields
chapter.number-theory = integers number-theory
chapter.fx = integers fx
chapter.fl = integers ratios flonums fl
chapter.special = integers ratios flonums fl special
chapter.random = integers random
chapter.formats = integers ratios flonums formats
chapter.binary = integers binary
chapter.blocks = integers blocks
chapter.table = integers n-ary table
dialect.r7rs = integers ratios flonums complex elementary n-ary table
dialect.r6rs = integers ratios flonums complex elementary n-ary bit-fields fx fl table
dialect.kawa = integers ratios flonums complex elementary n-ary table
dialect.lispkit = integers ratios flonums complex elementary n-ary bit-fields fx fl random table
dialect.kernel = integers ratios flonums bounds elementary n-ary table
dialect.t = integers ratios flonums elementary n-ary bit-fields table
dialect.r7rs-large = integers ratios flonums complex elementary n-ary bit-fields fx fl special table
