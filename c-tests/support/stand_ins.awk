# Turns knum.h into a stand-in for each function, so that the tests link to a partial build.
# Each tells the harness that it was called, and fails with KNUM_ERR_LEFT_OUT.
BEGIN { print "#include \"check.h\"\n#pragma GCC diagnostic ignored \"-Wunused-parameter\"" }

/^KNUM_API/ && !/ knum_make_error\(/, /;$/ {
    prototype = prototype $0 " "
    if (!sub(/; $/, "", prototype)) next
    print weak " " prototype " {\n    stand_in_calls++;"
    for (rest = prototype; match(rest, /(\(|, +)knum_t \*[a-z_]+/); rest = substr(rest, RSTART + RLENGTH)) {
        output = substr(rest, RSTART, RLENGTH)
        sub(/.*\*/, "", output)
        print "    if (" output ") *" output " = knum_make_error(KNUM_ERR_LEFT_OUT);"
    }
    if (prototype ~ /^KNUM_API knum_t /) print "    return knum_make_error(KNUM_ERR_LEFT_OUT);"
    else if (prototype ~ /^KNUM_API (int|knum_status) /) print "    return KNUM_ERR_LEFT_OUT;"
    else if (prototype !~ /^KNUM_API void /) print "    return 0;"
    print "}"
    prototype = ""
}
