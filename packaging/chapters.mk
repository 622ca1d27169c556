# Generated from catalogue/ by `make generated`. Do not edit.
# The chapters that each word of CHAPTERS brings. build.rs reads this too.

chapter.integers = integers
chapter.ratios = integers ratios
chapter.flonums = integers ratios flonums
chapter.complex = integers ratios flonums complex
chapter.bounds = integers ratios flonums bounds
chapter.elementary = integers ratios flonums elementary
chapter.number-theory = integers number-theory
chapter.fx = integers fx
chapter.fl = integers ratios flonums fl
chapter.special = integers ratios flonums fl special
chapter.random = integers random
chapter.binary = integers binary
chapter.table = integers table
dialect.r7rs = integers ratios flonums complex elementary table
dialect.r6rs = integers ratios flonums complex elementary fx fl table
dialect.kawa = integers ratios flonums complex elementary table
dialect.lispkit = integers ratios flonums complex elementary fx fl random table
dialect.kernel = integers ratios flonums bounds elementary table
dialect.t = integers ratios flonums elementary table
dialect.r7rs-large = integers ratios flonums complex elementary fx fl special table
