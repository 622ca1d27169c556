# `awk -f relative.awk FROM TO` prints the way from one absolute folder to another, by their names.

function parts(path, into,    all, count, kept, i) {
    count = split(path, all, "/")
    for (i = 1; i <= count; i++) {
        if (all[i] == "..") kept -= kept > 0
        else if (all[i] != "" && all[i] != ".") into[++kept] = all[i]
    }
    return kept
}

BEGIN {
    ups = parts(ARGV[1], from)
    downs = parts(ARGV[2], to)
    while (shared < ups && shared < downs && from[shared + 1] "" == to[shared + 1] "") shared++
    way = "."
    for (i = shared + 1; i <= ups; i++) way = way "/.."
    for (i = shared + 1; i <= downs; i++) way = way "/" to[i]
    print way
}
