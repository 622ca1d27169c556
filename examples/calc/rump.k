; Rump's polynomial at a = 77617, b = 33096, whose large terms cancel almost exactly:
;   333.75 b^6 + a^2 (11 a^2 b^2 - b^6 - 121 b^4 - 2) + 5.5 b^8 + a / 2b
; Run it with: knum-calc --dialect kernel examples/calc/rump.k

; In exact arithmetic, and then as the nearest double
($define! a 77617)
($define! b 33096)
($define! exact
  (+ (* 1335/4 b b b b b b)
     (* a a (- (* 11 a a b b) (* b b b b b b) (* 121 b b b b) 2))
     (* 11/2 b b b b b b b b)
     (/ a (* 2 b))))
exact
(real->inexact exact)

; In doubles, which carry bounds because narrow arithmetic read them
($define! a (with-narrow-arithmetic #t 77617.0))
($define! b (with-narrow-arithmetic #t 33096.0))
($define! inexact
  (+ (* 1335/4 b b b b b b)
     (* a a (- (* 11 a a b b) (* b b b b b b) (* 121 b b b b) 2))
     (* 11/2 b b b b b b b b)
     (/ a (* 2 b))))

; A wrong answer, and bounds that show that none of its digits can be trusted
inexact
(get-real-internal-bounds inexact)
